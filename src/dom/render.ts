import { mounting } from '../lifecycle/mounting.js'
import { attempt, failures, rethrow } from '../reactive/kernel/failures.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { addCleanUp, type Owner } from '../reactive/kernel/owner.js'
import { outside, owner as currentOwner } from '../reactive/kernel/scope.js'
import { asBranch } from '../view/branch.js'
import type { ComponentClass, FunctionComponent, Props, View } from '../view/description.js'
import { Root } from '../view/root.js'
import { Place } from './place.js'
import { mountRange, type Range, removeRange } from './range.js'

export interface MountedRoot extends Root, Range {
  /** Takes the place of `<slot>` in an element that has no shadow root. */
  _lightDom?: { _mountSlot(props: Props, place: Place, owner: Owner): void; _sync(): void } | undefined
}

/** Mounts the view that `create` returns. Disposing `owner` removes its nodes, and an error disposes `owner`. */
export function mountRoot(create: () => View, place: Place, owner: MountedRoot): void {
  const from = failures.length
  // Added first, so that it runs last: the view's own clean-up still sees its nodes.
  addCleanUp(owner, () => removeRange(owner))
  const build = (): void => {
    mountRange(create(), place, owner, owner)
    place._end?.()
    owner._lightDom?._sync()
  }
  attempt(() => outside(mounting, build))
  if (failures.length > from) attempt(() => owner.dispose())
  if (owner._flags & DISPOSED) removeRange(owner)
  rethrow(from)
}

/** Appends `view` to `parent`. Returns a function that disposes it and removes its nodes. */
export function render(view: View | FunctionComponent | ComponentClass, parent: Element | DocumentFragment): () => void {
  if (!parent?.nodeType) throw TypeError(`elko: render needs a node to render into, not ${parent}`)
  const owner = new Root(currentOwner)
  owner._node = parent
  mountRoot(() => asBranch(view as View), new Place(parent, null), owner)
  return () => owner.dispose()
}
