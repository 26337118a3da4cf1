import { attempt, failures, rethrow } from '../reactive/kernel/failures.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { outside } from '../reactive/kernel/scope.js'
import type { View } from '../view/description.js'
import { Root } from '../view/root.js'
import { mountElement } from './mount-element.js'
import type { LightSlots } from './mount.js'
import type { Place } from './place.js'
import { type Range, removeRange } from './range.js'
import type { Tag } from './rule.js'
import { building } from './text-runs.js'

/** It is left unset only if the compiler has seen that every root's view is one element. See any-view.ts. */
let mountAnyView: ((view: View, place: Place, owner: Owner, range: Range) => void) | undefined

export function setRootMounter(mounter: typeof mountAnyView): void {
  mountAnyView = mounter
}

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
    const view = create()
    if (mountAnyView) mountAnyView(view, place, owner, owner)
    else owner._first = owner._final = mountElement(view as Tag, place, owner)
    place._end?.()
    owner._lightDom?._built()
  }
  attempt(outside, () => building(build, undefined, true))
  if (failures.length > from) attempt(() => owner.dispose())
  // Disposed while it was built, when it had no nodes to remove yet.
  if (owner._flags & DISPOSED) owner._clear()
  rethrow(from)
}
