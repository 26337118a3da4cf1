import { command, defineElement, event, prop, query } from 'elko'

export enum Mode { Coarse, Fine }

export const params = {
  value: prop.number(0, { notify: true }),
  size: prop.oneOf(['small', 'large'], 'small'),
  mode: prop.value<Mode>(Mode.Coarse),
  reset: command(),
  turned: event<number>(),
  measure: query<string, number>(),
}

export const Dial = defineElement('x-dial', { params }, ({ value }) => <output>{value}</output>)
