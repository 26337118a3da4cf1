import { kebabCase } from '../attributes.js'
import { notifyEventOf } from './notify.js'
import type { ParamSpecs } from './specs.js'

/** For hosts that take listeners as props: by a name such as `onCounted`, the event that it listens to. */
export function listenersOf(params: ParamSpecs, isFormControl: boolean): Map<string, string> {
  const listeners = new Map(isFormControl ? [['onInput', 'input'], ['onChange', 'change']] : [])
  for (const [name, spec] of Object.entries(params)) {
    const listener = `on${name.replace(/^./, (letter) => letter.toUpperCase())}`
    const notify = spec.kind === 'prop' && spec.options.notify
    if (spec.kind === 'event') listeners.set(listener, spec.options.name ?? kebabCase(name))
    else if (notify) listeners.set(`${listener}Changed`, notifyEventOf(name, notify))
  }
  for (const listener of listeners.keys()) if (params[listener]?.kind === 'prop') listeners.delete(listener)
  return listeners
}
