import { Effect } from '../reactive/kernel/effect.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { collect } from '../reactive/kernel/graph.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { textOf, type View } from '../view/description.js'
import { readChild } from '../view/hooks.js'
import { Place, takesEmptyText } from './place.js'
import { removeUpTo } from './remove.js'
import { building, forgetRun, isText, mend, noteRun, relyOn, writeText } from './text-runs.js'

/** An effect that builds nodes. `onMount` waits for it, or for the larger build that it is part of. */
export abstract class Builder extends Effect {
  abstract _build(): void

  _act(): void {
    building(build, this)
  }
}

function build(builder: Builder): void {
  builder._build()
}

/**
 * A live child. Text is the data of `_end`; anything else stands between `_opening`, made when first needed, and an
 * empty `_end`. Both stay put, so an enclosing range never has to know what is here.
 */
export abstract class Region extends Builder {
  _source: unknown
  /** Only for the first build. */
  _place: Place | undefined
  _opening: CharacterData | undefined
  _end: CharacterData | undefined
  /** The text on show, remembered because asking the DOM is slow. */
  _text: string | undefined

  constructor(source: unknown, place: Place, owner: Owner) {
    super(owner)
    this._source = source
    this._place = place
  }

  /** Supplied by mount.ts, so that the two files need not import each other. */
  abstract _mount(view: View, place: Place): void

  _build(): void {
    let view: View
    this._clear()
    try {
      view = collect(this, this, readChild, this._source) as View
    } finally {
      // After an error this shows nothing, because the old nodes are no longer live.
      this._show(view)
    }
  }

  _show(view: View): void {
    const text = textOf(view)
    const place = this._place
    const hadText = !!this._text
    this._text = text
    this._place = undefined
    if (place) this._showFirst(view, text, place)
    else if (text && hadText) writeText(this._end!, text)
    else this._replace(view, text)
  }

  _showFirst(view: View, text: string | undefined, place: Place): void {
    if (text !== undefined) {
      const end = place._liveText(text, this)
      this._end = text ? relyOn(end, text) : end
      return
    }
    this._opening = place._open()
    try {
      this._mount(view, place)
    } finally {
      this._end = place._close()
    }
  }

  _replace(view: View, text: string | undefined): void {
    const parent = this._findParent()
    if (!parent) {
      this._text = undefined
      return
    }
    if (this._opening) removeUpTo(this._opening.nextSibling, this._end!)
    const end = this._fitEnd(parent, text)
    if (isText(end)) end.data = text ?? ''
    relyOn(end, text)
    if (this._opening) noteRun(this._opening)
    if (text !== undefined) return
    const inside = new Place(parent, end)
    this._opening ??= inside._open()
    this._mount(view, inside)
  }

  /** There is none once the region is disposed, or if other code has removed it beyond mending. */
  _findParent(): Node | null {
    if (this._flags & DISPOSED) return null
    mend([this._opening, this._end])
    return this._end!.parentNode
  }

  /** Gives `_end` the kind of node that it needs: a comment cannot show text, and some parents must have no empty text. */
  _fitEnd(parent: Node, text: string | undefined): CharacterData {
    const end = this._end!
    const needsText = !!text || (isText(end) && (!end.length || takesEmptyText(parent)))
    if (needsText === isText(end)) return end
    const fitting = needsText ? new Text() : new Comment()
    forgetRun(end)
    end.replaceWith(fitting)
    this._end = fitting
    return fitting
  }
}
