import { STRING } from '../../bindings/parser/tokens.js'

export interface Mustache {
  _expression: string
  /** Written with three braces. */
  _isMarkup: boolean
}

/** Where `closer` is, passing over strings and nested braces. */
function findCloser(text: string, from: number, closer: string): number {
  for (let position = from, depth = 0; position < text.length; position++) {
    if (!depth && text.startsWith(closer, position)) return position
    STRING.lastIndex = position
    const string = STRING.exec(text)?.[0]
    if (string) position += string.length - 1
    else if (text[position] === '{') depth++
    else if (text[position] === '}' && --depth < 0) break
  }
  return -1
}

/** Cuts `text` into literal text and mustaches. Braces that never close are text. */
export function splitMustaches(text: string): (string | Mustache)[] {
  const parts: (string | Mustache)[] = []
  let done = 0
  for (let open = text.indexOf('{{'); open >= 0; open = text.indexOf('{{', Math.max(done, open + 1))) {
    const width = text[open + 2] === '{' ? 3 : 2
    const close = findCloser(text, open + width, '}'.repeat(width))
    if (close < 0) continue
    const expression = text.slice(open + width, close).trim()
    parts.push(text.slice(done, open), expression && { _expression: expression, _isMarkup: width === 3 })
    done = close + width
  }
  return done ? [...parts, text.slice(done)].filter(Boolean) : [text]
}
