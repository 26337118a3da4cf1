import { kebabCase } from '../attributes.js'

/** The event that the prop `name` fires, given a `notify` option that is on. */
export function notifyEventOf(name: string, notify: true | string): string {
  return notify === true ? `${kebabCase(name)}-changed` : notify
}
