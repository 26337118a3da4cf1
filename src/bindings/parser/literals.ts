import { syntaxError, type Token } from './tokens.js'

const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|u\{([\da-fA-F]+)\}|([0-3][0-7]{0,2}|[4-7][0-7]?)|(\r\n|[^]))/g
const CONTROLS: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' }

export const KEYWORD_VALUES = new Map<string, unknown>([
  ['true', true], ['false', false], ['null', null], ['undefined', undefined], ['NaN', NaN], ['Infinity', Infinity],
])

/** The text of a string or a quasi between its delimiters. */
export function rawText({ _text: text }: Token): string {
  return text.slice(1, text.endsWith('{') ? -2 : -1)
}

export function stringValue(token: Token): string {
  return rawText(token).replace(ESCAPE, (_, ...[byte, unit, point, octal, other]: (string | undefined)[]) => {
    if (other === 'x' || other === 'u') throw syntaxError('Invalid escape sequence', token._start)
    if (other) return /[\r\n\u2028\u2029]/.test(other) ? '' : (CONTROLS[other] ?? other)
    return String.fromCodePoint(octal ? parseInt(octal, 8) : parseInt((byte ?? unit ?? point)!, 16))
  })
}

export function numberValue(token: Token): number | bigint {
  const digits = token._text.replaceAll('_', '')
  if (digits.endsWith('n')) return BigInt(digits.slice(0, -1))
  const value = /^0[0-7]+$/.test(digits) ? parseInt(digits, 8) : Number(digits)
  if (Number.isNaN(value)) throw syntaxError('Invalid number', token._start)
  return value
}

/** Returns a function that makes the expression anew, since one holds state. */
export function regExpMaker({ _text: text, _start: start }: Token): () => RegExp {
  const end = text.lastIndexOf('/')
  try {
    const pattern = new RegExp(text.slice(1, end), text.slice(end + 1))
    return () => new RegExp(pattern)
  } catch (error) {
    throw syntaxError((error as Error).message, start)
  }
}
