import type { ExtenderOptions, Subscribable } from './types.js'
import { warn } from './warn.js'

/** Changes `target`, or returns something to use in its place. Annotate the parameters with what it accepts. */
export type Extender = { extend(target: Subscribable, option: unknown): unknown }['extend']

/** Augment it to type your own. */
export interface Extenders {
  [name: string]: Extender
}

/** The extenders by name. `elko/extenders` adds the built-in ones. */
export const extenders = {} as Extenders

export function applyExtenders(target: Subscribable, options: ExtenderOptions | undefined): Subscribable {
  for (const name in options) {
    if (extenders[name]) target = (extenders[name](target, options[name]) as Subscribable) || target
    else warn(`unknown extender "${name}"; the built-in ones need import 'elko/extenders'`)
  }
  return target
}
