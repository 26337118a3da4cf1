import { attempt, failures, rethrow } from '../reactive/kernel/failures.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { outside, owner as currentOwner } from '../reactive/kernel/scope.js'
import { asBranch } from '../view/branch.js'
import type { ComponentClass, FunctionComponent, Props, View } from '../view/description.js'
import { Root } from '../view/root.js'
import { Place } from './place.js'
import { mountRange, type Range, removeRange } from './range.js'
import { building, sharedParents } from './text-runs.js'

/** The owner of a mounted view. Disposing it removes the nodes, last, so that the view's clean-up still sees them. */
export class MountedRoot extends Root implements Range {
  _first: Node | undefined
  _final: Node | undefined
  /** Takes the place of `<slot>` in an element that has no shadow root. */
  declare _lightDom?: { _mountSlot(props: Props, place: Place, owner: Owner): void; _built(): void }

  override _clear(): void {
    super._clear()
    removeRange(this)
    this._first = this._final = undefined
  }
}

/** Mounts the view that `create` returns. An error disposes `owner`. */
export function mountRoot(create: () => View, place: Place, owner: MountedRoot): void {
  const from = failures.length
  const build = (): void => {
    mountRange(create(), place, owner, owner)
    place._end?.()
    owner._lightDom?._built()
  }
  attempt(outside, () => building(build, undefined, true))
  if (failures.length > from) attempt(() => owner.dispose())
  // Disposed while it was built, when it had no nodes to remove yet.
  if (owner._flags & DISPOSED) owner._clear()
  rethrow(from)
}

/** Appends `view` to `parent`. Returns a function that disposes it and removes its nodes. */
export function render(
  view: View | FunctionComponent | ComponentClass,
  parent: Element | DocumentFragment,
): () => void {
  if (!parent?.nodeType) throw TypeError(`elko: render needs a node to render into, not ${parent}`)
  const owner = new MountedRoot(currentOwner)
  owner._node = parent
  sharedParents.add(parent)
  mountRoot(() => asBranch(view as View), new Place(parent, null), owner)
  return () => owner.dispose()
}
