import { unmasked } from '../lifecycle/unmasked.js'
import { Owner } from '../reactive/kernel/owner.js'
import { isComponentCall, isTag, type View } from '../view/description.js'
import { setUp } from '../view/set-up.js'
import { mountElement } from './mount-element.js'
import { clone, mount } from './mount.js'
import type { Place } from './place.js'
import { removeUpTo } from './remove.js'
import { mend } from './text-runs.js'

/** The nodes of a row or a root: one element, or else all between two markers, so that its ends never change. */
export interface Range {
  _first?: Node | undefined
  _final?: Node | undefined
}

export function removeRange(range: Range): void {
  if (!range._final) return
  if (range._first !== range._final) mend([range._first, range._final])
  removeUpTo(range._first!, unmasked(range._final).nextSibling)
}

/** Mounts `view` and notes its ends in `range`. After an error none of its nodes is left. */
export function mountRange(view: View, place: Place, owner: Owner, range: Range, mountTag = mountElement): void {
  while (isComponentCall(view)) {
    range._first = range._final = clone?.(view, place, owner)
    if (range._first) return
    owner = new Owner(owner)
    view = setUp(view.type, view.props, owner)
  }
  if (isTag(view)) {
    range._first = range._final = mountTag(view, place, owner)
  } else {
    const first = place._open()
    try {
      mount(view, place, owner)
    } catch (error) {
      removeRange({ _first: first, _final: place._close() })
      throw error
    }
    range._first = first
    range._final = place._close()
  }
}
