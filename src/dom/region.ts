import { mounting, waitingForMount } from '../lifecycle/mounting.js'
import { Effect } from '../reactive/kernel/effect.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { collect, invalidate, Source, track } from '../reactive/kernel/graph.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { flush } from '../reactive/kernel/queue.js'
import { readLive } from '../reactive/live.js'
import { textOf, type View } from '../view/description.js'
import { emptyNodeFor, Place } from './place.js'
import { removeUpTo } from './remove.js'

/** An effect that builds nodes. `onMount` waits for it, or for the larger build that it is part of. */
export abstract class Builder extends Effect {
  abstract _build(): void

  _act(): void {
    if (waitingForMount) this._build()
    else mounting(build, this)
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
      view = collect(this, this, readLive, this._source) as View
    } finally {
      // After an error this shows nothing, because the old nodes are no longer live.
      this._show(view)
    }
  }

  _show(view: View): void {
    const text = textOf(view)
    const place = this._place
    const previous = this._text
    let end = this._end!
    this._text = text
    if (text && previous && !place) {
      if (text !== previous) end.data = text
    } else if (place) {
      this._place = undefined
      if (text === undefined) {
        this._opening = place._open()
        try {
          this._mount(view, place)
        } finally {
          this._end = place._close()
        }
      } else {
        this._end = place._liveText(text, this)
      }
    } else if (!end.parentNode || this._flags & DISPOSED) {
      this._text = undefined
    } else {
      if (this._opening) removeUpTo(this._opening.nextSibling, end)
      const fitting =
        text ? end.nodeType !== 3 && new Text() : end.nodeType === 3 && end.data && emptyNodeFor(end.parentNode)
      if (fitting && fitting.nodeType !== end.nodeType) end.replaceWith((end = this._end = fitting))
      if (end.nodeType === 3 && end.data !== (text ?? '')) end.data = text ?? ''
      if (text === undefined) {
        const inside = new Place(end.parentNode!, end)
        this._opening ??= inside._open()
        this._mount(view, inside)
      }
    }
  }
}

/** A live value for a promise, which reaches its region only through a link that disposal cuts. */
export function followPromise(promise: PromiseLike<View>): () => View {
  const result = new Source<View>()
  promise.then((view) => {
    result._value = view
    invalidate(result)
    flush()
  })
  return () => {
    track(result)
    return result._value
  }
}
