import { prop } from 'elko'

export interface Tab {
  /** The `slot` of its panel, and the value of `selected`. */
  name: string
  /** The default is the name. */
  label?: string
  disabled?: boolean
}

export const params = {
  /** The tabs, in order. Without it they are read from the children, in the browser. */
  tabs: prop.json<readonly (Tab | string)[]>([]),
  /** The name of the selected tab. The first enabled tab is shown while it names none. */
  selected: prop.string('', { reflect: true, notify: true }),
  /** Which way the strip runs. */
  orientation: prop.oneOf(['horizontal', 'vertical'], 'horizontal'),
  /** Whether an arrow key selects a tab, or only moves the focus until Enter or Space. */
  activation: prop.oneOf(['automatic', 'manual'], 'automatic'),
  /** The accessible name of the strip. */
  label: prop.string(''),
}
