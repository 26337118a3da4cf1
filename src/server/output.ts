/** Output that is not ready yet. It is asked for only when everything before it has been sent. */
export interface Later {
  /** Settles when `_write` can be called. It never rejects. */
  _ready?: Promise<unknown>
  _write(output: Output): void
}

/** New markup or, for a page that is being expanded, the start and end of some of its own text. */
export type Stretch = string | [start: number, end: number]

export type Part = Stretch | Later

/** The markup written so far: `_parts`, and then `_text`. */
export class Output {
  _parts: Part[] = []
  _text = ''
  /** The length of the text in `_parts`. */
  _earlier = 0

  _size(): number {
    return this._earlier + this._text.length
  }

  _add(part: Part): void {
    if (typeof part === 'string') {
      this._text += part
    } else {
      this._parts.push(this._text, part)
      this._earlier += this._text.length
      this._text = ''
    }
  }

  _append(other: Output): void {
    for (const part of other._parts) this._add(part)
    this._text += other._text
  }
}
