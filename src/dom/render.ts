import { mounting } from '../lifecycle/mounting.js'
import { attempt, failures, rethrow } from '../reactive/kernel/failures.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { addCleanUp, Owner } from '../reactive/kernel/owner.js'
import { outside, owner as currentOwner } from '../reactive/kernel/scope.js'
import { asBranch } from '../view/branch.js'
import type { ComponentClass, FunctionComponent, View } from '../view/description.js'
import { Place } from './place.js'
import { mountRange, type Range, removeRange } from './range.js'

/** Mounts the view that `create` returns. Disposing `owner` removes its nodes, and an error disposes `owner`. */
export function mountRoot(create: () => View, place: Place, owner: Owner): void {
  const from = failures.length
  const range: Range = {}
  // Added first, so that it runs last: the view's own clean-up still sees its nodes.
  addCleanUp(owner, () => removeRange(range))
  attempt(() => outside(mounting, () => mountRange(create(), place, owner, range)))
  if (failures.length > from) attempt(() => owner.dispose())
  if (owner._flags & DISPOSED) removeRange(range)
  rethrow(from)
}

/** Appends `view` to `parent`. Returns a function that disposes it and removes its nodes. */
export function render(view: View | FunctionComponent | ComponentClass, parent: Element | DocumentFragment): () => void {
  if (!parent?.nodeType) throw TypeError(`elko: render needs a node to render into, not ${parent}`)
  const owner = new Owner(currentOwner)
  mountRoot(() => asBranch(view as View), new Place(parent, null), owner)
  return () => owner.dispose()
}
