import { attempt, failures, rethrow } from '../reactive/kernel/failures.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { outside, owner as currentOwner } from '../reactive/kernel/scope.js'
import { asBranch } from '../view/branch.js'
import type { ComponentClass, FunctionComponent, View } from '../view/description.js'
import { Root } from '../view/root.js'
import { useCreationRules } from './creation.js'
import { useGeneralRules } from './general.js'
import type { LightSlots } from './mount.js'
import { Place } from './place.js'
import { mountRange, type Range, removeRange } from './range.js'
import { building, sharedParents } from './text-runs.js'

/** The owner of a mounted view. Disposing it removes the nodes, last, so that the view's clean-up still sees them. */
export class MountedRoot extends Root implements Range {
  _first: Node | undefined
  _final: Node | undefined
  declare _lightDom?: LightSlots & { _built(): void }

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

/** `render`, for a bundle whose views bring their own rules. */
export function renderCompiled(
  view: View | FunctionComponent | ComponentClass,
  parent: Element | DocumentFragment,
): () => void {
  if (!parent?.nodeType) throw TypeError(`elko: render needs a node to render into, not ${parent}`)
  useCreationRules()
  const owner = new MountedRoot(currentOwner)
  owner._node = parent
  sharedParents.add(parent)
  mountRoot(() => asBranch(view as View), new Place(parent, null), owner)
  return () => owner.dispose()
}

/** Appends `view` to `parent`. Returns a function that disposes it and removes its nodes. */
export function render(
  view: View | FunctionComponent | ComponentClass,
  parent: Element | DocumentFragment,
): () => void {
  // The view may be another copy's, in a bundle that has no JSX of its own.
  useGeneralRules()
  return renderCompiled(view, parent)
}
