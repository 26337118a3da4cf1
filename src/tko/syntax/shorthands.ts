import type { ExpressionGrammar } from '../../bindings/parser/expression-grammar.js'
import type { Expression } from '../../bindings/parser/expressions.js'

/** Reads TKO's arrow without parameters, as in `click: => save(item)`. */
export function readShorthand(grammar: ExpressionGrammar): Expression | undefined {
  if (!grammar._eat('=>')) return undefined
  const body = grammar._assignment()
  return (scope) => () => body(scope)
}
