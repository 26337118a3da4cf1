import { options } from '../../bindings/engine/options.js'
import { isTko } from '../mode.js'

/** A stand-in with a few methods. A tree that sees the page's globals has the real one. */
const { Object: shortObject } = options.bindingGlobals

/** Finds a name among a tree's own globals and `options.bindingGlobals`. Only for TKO do those come first. */
export function findGlobal(name: string, globals: object): object | undefined {
  const added = options.bindingGlobals
  const isAdded = name in added && added[name] !== shortObject
  if (name in globals && !(isTko && isAdded && Object.hasOwn(added, name))) return globals
  return isAdded ? added : undefined
}
