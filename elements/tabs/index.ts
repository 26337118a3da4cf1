import { defineElement } from 'elko'
import { theme } from '../shared/theme.js'
import { params } from './params.js'
import { styles } from './styles.js'
import { Tabs } from './view.js'

export type { Tab } from './params.js'

/**
 * A list of tabs that shows one of its children at a time.
 *
 * @slot - The panels. Each child is one, titled by its `label` attribute; with `tabs`, put it in the slot of its name.
 * @csspart tablist - The strip of tabs.
 * @csspart tab - Each tab.
 * @csspart selected - The selected tab.
 * @csspart panel - The box around each panel.
 * @cssprop --elko-accent - The mark on the selected tab, and the focus ring.
 * @cssprop --elko-border-color - The line along the strip.
 * @cssprop [--elko-radius=0.5em] - The rounding of corners.
 */
export const ElkoTabs = defineElement('elko-tabs', { params, styles: [theme, styles] }, Tabs)

export type ElkoTabs = InstanceType<typeof ElkoTabs>

declare global {
  interface HTMLElementTagNameMap { 'elko-tabs': ElkoTabs }
}
