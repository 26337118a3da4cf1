import type { View } from '../view/description.js'
import { Place } from './place.js'
import { removeUpTo } from './remove.js'
import { TextRegion } from './text-region.js'
import { noteRun } from './text-runs.js'

/**
 * A live child. Text is the data of `_end`; anything else stands between `_opening`, made when first needed, and an
 * empty `_end`. Both stay put, so an enclosing range never has to know what is here.
 */
export abstract class Region extends TextRegion {
  /** Supplied by mount.ts, so that the two files need not import each other. */
  abstract _mount(view: View, place: Place): void

  override _showFirst(place: Place, text: string | undefined, view?: View): void {
    if (text !== undefined) return super._showFirst(place, text)
    this._opening = place._open()
    try {
      this._mount(view, place)
    } finally {
      this._end = place._close()
    }
  }

  override _replace(parent: Node, text: string | undefined, view?: View): void {
    if (this._opening) {
      removeUpTo(this._opening.nextSibling, this._end!)
      noteRun(this._opening)
    }
    super._replace(parent, text)
    if (text !== undefined) return
    const inside = new Place(parent, this._end!)
    this._opening ??= inside._open()
    this._mount(view, inside)
  }
}
