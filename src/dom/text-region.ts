import { DISPOSED } from '../reactive/kernel/flags.js'
import { collect } from '../reactive/kernel/graph.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { textOf, type View } from '../view/description.js'
import { readChild } from '../view/hooks.js'
import { Builder } from './builder.js'
import { type Place, takesEmptyText } from './place.js'
import { forgetRun, isText, mend, relyOn, writeText } from './text-runs.js'

/** A live child that shows text, as the data of `_end`. `Region` adds the views whose `text` is undefined. */
export class TextRegion extends Builder {
  _source: unknown
  /** Only for the first build. */
  _place: Place | undefined
  /** The marker before a view that is more than text. */
  _opening: CharacterData | undefined
  _end: CharacterData | undefined
  /** The text on show, remembered because asking the DOM is slow. */
  _text: string | undefined

  constructor(source: unknown, place: Place, owner: Owner) {
    super(owner)
    this._source = source
    this._place = place
  }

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
    if (place) this._showFirst(place, text, view)
    else if (text && hadText) writeText(this._end!, text)
    else if (this._isInPlace()) this._replace(this._end!.parentNode!, text, view)
    else this._text = undefined
  }

  _showFirst(place: Place, text: string | undefined, _view?: View): void {
    this._end = place._liveText(text!, this)
    if (text) relyOn(this._end, text)
  }

  /** It is not once it is disposed, or if other code has removed it beyond mending. */
  _isInPlace(): boolean {
    if (this._flags & DISPOSED) return false
    mend([this._opening, this._end])
    return !!this._end!.parentNode
  }

  _replace(parent: Node, text: string | undefined, _view?: View): void {
    let end = this._end!
    // A comment cannot show text, and some parents must have no empty text.
    const needsText = !!text || (isText(end) && (!end.length || takesEmptyText(parent)))
    if (needsText !== isText(end)) {
      const fitting = needsText ? new Text() : new Comment()
      forgetRun(end)
      end.replaceWith(fitting)
      end = fitting
    }
    if (needsText) end.data = text ?? ''
    this._end = relyOn(end, text)
  }
}
