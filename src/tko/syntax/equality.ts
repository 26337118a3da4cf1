import { options } from '../../bindings/engine/options.js'
import { BINARY, type BinaryOperator } from '../../bindings/parser/operators.js'

/** For `==` and `!=`, an operator that is strict while `options.strictEquality` is on. */
export function withStrictEquality(text: string): BinaryOperator | undefined {
  if (text !== '==' && text !== '!=') return undefined
  const loose = BINARY.get(text)!
  const strict = BINARY.get(`${text}=`)!
  return { ...loose, _apply: (left, right) => (options.strictEquality ? strict : loose)._apply!(left, right) }
}
