import { options } from '../../bindings/engine/options.js'
import { isTko } from '../mode.js'

/** A stand-in with a few methods. A tree that sees the page's globals has the real one. */
const shortObject = { entries: Object.entries, fromEntries: Object.fromEntries, keys: Object.keys, values: Object.values }

export function addDefaultGlobals(): void {
  const chosen = { ...options.bindingGlobals }
  const defaults = {
    Array, Boolean, Date, Error, Intl, JSON, Map, Math, Number, RegExp, Set, String, console,
    decodeURIComponent, encodeURIComponent, isFinite, isNaN, parseFloat, parseInt, Object: shortObject,
  }
  Object.assign(options.bindingGlobals, defaults, chosen)
}

/** Finds a name among a tree's own globals and `options.bindingGlobals`. Only for TKO do those come first. */
export function findGlobal(name: string, globals: object): object | undefined {
  const added = options.bindingGlobals
  const isAdded = name in added && added[name] !== shortObject
  if (name in globals && !(isTko && isAdded && Object.hasOwn(added, name))) return globals
  return isAdded ? added : undefined
}
