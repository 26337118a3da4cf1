/** Output that is not ready yet. It is asked for only when everything before it has been sent. */
export interface Later {
  /** Settles when `_write` can be called. It never rejects. */
  _ready?: Promise<unknown>
  _write(output: Output): void
}

/** New markup or, for a page that is being expanded, the start and end of some of its own text. */
export type Stretch = string | [start: number, end: number]

export type Part = Stretch | Later

const COMPACT_AT = 16_384

/** Joined strings stay a tree of their pieces until they are read. V8 does not optimise this reading away. */
export function flattened(text: string): string {
  Number(text)
  return text
}

/** The markup written so far: `_parts`, and then `_text`. Like the kernel, it assigns its fields, for speed. */
export class Output {
  declare _parts: Part[]
  declare _text: string
  /** The length of the text in `_parts`. */
  declare _earlier: number

  constructor() {
    this._parts = []
    this._text = ''
    this._earlier = 0
  }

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

  /** Each collection would copy the tree of a long text's pieces, so it is flattened and set aside. */
  _compact(): void {
    const text = this._text
    if (text.length < COMPACT_AT) return
    this._parts.push(flattened(text))
    this._earlier += text.length
    this._text = ''
  }

  /** Hands over what it holds, so that whatever still refers to it does not keep that. */
  _take(): Output {
    const taken = Object.assign(new Output(), this)
    this._parts = []
    this._text = ''
    return taken
  }

  _prepend(text: string): void {
    if (this._parts.length) {
      this._parts.unshift(text)
      this._earlier += text.length
    } else {
      this._text = text + this._text
    }
  }

  _append(other: Output): void {
    if (other._parts.length) for (const part of other._parts) this._add(part)
    this._text += other._text
  }
}
