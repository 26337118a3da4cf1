import { AsyncGrammar } from '../../bindings/parser/async-grammar.js'
import type { Branch } from '../../bindings/parser/expression-grammar.js'
import { constant, entry, type Expression, optional, type Part } from '../../bindings/parser/expressions.js'
import type { BinaryOperator } from '../../bindings/parser/operators.js'
import type { Locals } from '../../bindings/parser/scope.js'
import { isTko } from '../mode.js'
import { withStrictEquality } from './equality.js'
import { isAtFilter, readFilters } from './filters.js'
import { dataAsThis, isMethod, withReceiver } from './receivers.js'
import { calledOut, unwrapped, unwrappedUnlessOwn } from './unwrapping.js'

/** A key that JavaScript would want in quotes, such as `aria-label`, `--gap` or `col-md-6`. */
const BARE_KEY = /(?!\.\.\.)[^\s:,'"`*()[\]{}]+(?=\s*:)/y

/** The expressions that are written as functions. */
export const functionLiterals = new WeakSet<Expression>()

function noteFunction(literal: Expression): Expression {
  functionLiterals.add(literal)
  return literal
}

/** JavaScript with TKO's additions and, once the page has switched, its differences. */
export class TkoGrammar extends AsyncGrammar {
  override _filtered(input: Expression, branch: Branch | undefined): Expression {
    return readFilters(this, input, branch)
  }

  override _operator(): BinaryOperator | undefined {
    return isAtFilter(this) ? undefined : (withStrictEquality(this._peek()._text) ?? super._operator())
  }

  override _operand(expression: Expression): Expression {
    return isTko ? this._step(unwrapped(expression)) : expression
  }

  override _condition(): Expression {
    return this._operand(super._condition())
  }

  override _optional(object: Expression): Expression {
    return optional(isTko ? unwrappedUnlessOwn(object, this._peek()._text) : object)
  }

  override _unary(): Expression {
    return this._eat('@') ? this._step(calledOut(this._nested(() => this._unary()))) : super._unary()
  }

  override _chain(withCalls: boolean): Expression {
    const chain = super._chain(withCalls)
    return isTko && withCalls ? withReceiver(chain, isMethod) : chain
  }

  override _function(isArrow: boolean, name?: string): Expression {
    return noteFunction(super._function(isArrow, name))
  }

  override _primary(): Expression {
    if (isTko && this._eat('this')) return dataAsThis
    if (!this._eat('=>')) return super._primary()
    // An arrow without parameters, as in `click: => save(item)`.
    const body = this._outsideAsync(() => this._assignment())
    return noteFunction((scope) => () => body(scope))
  }

  override _entry(): Part<Locals> {
    const { _start: start, _text: first } = this._peek()
    BARE_KEY.lastIndex = start
    const key = BARE_KEY.exec(this._source)?.[0]
    if (!key || key === first || key.includes('//')) return super._entry()
    while (!this._eat(':')) this._take()
    return entry(constant(key), this._assignment())
  }
}
