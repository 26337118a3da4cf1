import { startsRegExp, REG_EXP, STRING } from './tokens.js'

/** One entry of a binding string: a key with a value, or anything else as `unknown`. */
export interface KeyValue {
  key?: string
  value?: string
  unknown?: string
}

/** An entry, and where its value is written in the whole text. */
export interface Entry {
  _pair: KeyValue
  _start: number
  _end: number
}

// A comment that lacks its last star ends at the next slash.
const COMMENT = /\/\*(?:[^]*?\*|[^/]*)\/|\/\/.*/y
// Spaces survive inside a piece and not between pieces. Preprocessors rely on seeing values in that shape.
const PIECE = /[^\s:,/](?:[^,"'`{}()/:[\]]*[^\s,"'`{}()/:[\]])?|\S/y

function matchAt(pattern: RegExp, text: string, position: number): string | undefined {
  pattern.lastIndex = position
  return pattern.exec(text)?.[0]
}

function templateAt(text: string, start: number): string | undefined {
  const open = ['`']
  for (let position = start + 1; position < text.length; position++) {
    const character = text[position]!
    if (open.at(-1) !== '`') {
      if (character === '}') open.pop()
      else if (character === '`' || character === '{') open.push(character)
      else position += (matchAt(STRING, text, position)?.length ?? 1) - 1
    } else if (character === '\\') {
      position++
    } else if (text.startsWith('${', position)) {
      open.push(text[++position]!)
    } else if (character === '`' && open.pop() && !open.length) {
      return text.slice(start, position + 1)
    }
  }
  return undefined
}

function pieceAt(text: string, position: number, previous: string | undefined): string {
  const character = text[position]
  const literal =
    character === '`' ? templateAt(text, position)
    : character === '/' ? startsRegExp(previous) && matchAt(REG_EXP, text, position)
    : matchAt(STRING, text, position)
  return literal || matchAt(PIECE, text, position)!
}

/** Cuts a binding string at its outermost commas and colons. It accepts far more than JavaScript does. */
export function splitEntries(source: string): Entry[] {
  let text = source.trimEnd()
  let position = text.search(/\S|$/)
  if (text[position] === '{') [text, position] = [text.slice(0, -1), position + 1]
  const entries: Entry[] = []
  const openedAt: number[] = []
  // A stray closing bracket makes it negative, until the next comma.
  let depth = 0
  let key: string | undefined
  let pieces: string[] = []
  let start = position

  const endEntry = (): void => {
    const value = pieces.join('')
    const pair = key && pieces.length ? { key, value } : { unknown: key || value }
    entries.push({ _pair: pair, _start: start, _end: position })
    key = undefined
    depth = 0
    pieces = []
  }

  while (position < text.length) {
    const skipped = matchAt(/\s+/y, text, position) ?? matchAt(COMMENT, text, position)
    const piece = skipped ?? pieceAt(text, position, pieces.at(-1))
    if (skipped) {
      // Nothing to keep.
    } else if (piece === ',' && depth <= 0) {
      endEntry()
    } else if (piece === ':' && !depth && !key && pieces.length === 1) {
      key = pieces.pop()
      start = position + 1
    } else {
      if ('([{'.includes(piece[0]!)) openedAt[++depth] = position
      else if (')]}'.includes(piece[0]!)) depth--
      pieces.push(!key && !pieces.length && /^["']/.test(piece) ? piece.slice(1, -1) : piece)
    }
    position += piece.length
  }
  if (depth > 0) {
    throw Object.assign(Error('Unbalanced parentheses, braces, or brackets'), { position: openedAt[depth] })
  }
  if (entries.length || key || pieces.length) endEntry()
  return entries
}

export function parseObjectLiteral(text: string): KeyValue[] {
  return splitEntries(String(text ?? '')).map((entry) => entry._pair)
}
