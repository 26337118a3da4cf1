import type { Branch, ExpressionGrammar } from '../../bindings/parser/expression-grammar.js'
import type { Expression } from '../../bindings/parser/expressions.js'
import { unwrap } from '../../reactive/observable.js'
import { toJS } from '../../reactive/to-js.js'

/** Gets the value and the arguments, unwrapped. Annotate the parameters with what it accepts. */
export type Filter = { filter(value: unknown, ...values: unknown[]): unknown }['filter']

function text(value: unknown): string {
  return String(unwrap(value) ?? '')
}

function isBlank(value: unknown): boolean {
  return typeof value === 'string' ? !value.trim() : value == null || (Array.isArray(value) && !value.length)
}

function fit(value: unknown, length?: number, ellipsis = '...', where?: 'left' | 'middle' | 'right'): unknown {
  // By code point, so that no surrogate pair is cut in two.
  const whole = [...text(value)]
  if (!length || whole.length <= length) return unwrap(value)
  const kept = Math.max(length - `${ellipsis}`.length, 0)
  const head = where === 'left' ? 0 : where === 'middle' ? Math.ceil(kept / 2) : kept
  return [...whole.slice(0, head), ellipsis, ...whole.slice(whole.length - (kept - head))].join('')
}

/** The filters by name. */
export const filters: Record<string, Filter> = {
  default: (value, fallback) => (isBlank(unwrap(value)) ? fallback : unwrap(value)),
  fit,
  json: (value, space?: number) => JSON.stringify(toJS(value), null, space),
  lowercase: (value) => text(value).toLowerCase(),
  number: (value) => (isBlank(unwrap(value)) ? '' : Number(unwrap(value)).toLocaleString()),
  replace: (value, search: string | RegExp, replacement: string) => text(value).replace(search, replacement),
  uppercase: (value) => text(value).toUpperCase(),
}

export function isAtFilter(grammar: ExpressionGrammar): boolean {
  if (!grammar._is('|') || !Object.hasOwn(filters, grammar._peek(1)._text)) return false
  // In `flags | json.mask` the name only starts an operand.
  return !['.', '?.', '[', '('].includes(grammar._peek(2)._text)
}

/** Reads `| name: a : b`, as often as it comes. Filters bind more loosely than any operator. */
export function readFilters(grammar: ExpressionGrammar, input: Expression, branch: Branch | undefined): Expression {
  // After the last branch of `?:`, a filter is for the whole.
  while (branch !== 'no' && isAtFilter(grammar)) {
    grammar._descend()
    grammar._take()
    const name = grammar._take()._text
    const parts = [input]
    // In the first branch, the colon is the conditional's.
    while (!branch && grammar._eat(':')) parts.push(grammar._binary(0))
    input = (scope) => {
      if (typeof filters[name] !== 'function') throw TypeError(`The filter ${name} is not a function`)
      return Reflect.apply(filters[name], undefined, parts.map((part) => unwrap(part(scope))))
    }
  }
  return input
}
