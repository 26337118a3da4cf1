import {
  assignment, build, call, conditional, constant, construct, defineEntry, deletion, endChain, entry, type Expression,
  increment, invalidTarget, member, operations, optional, type Part, type Store, unguarded, variable,
} from './expressions.js'
import { toKey } from './guard.js'
import { KEYWORD_VALUES, numberValue, rawText, regExpMaker, stringValue } from './literals.js'
import { BINARY, type BinaryOperator, UNARY } from './operators.js'
import { TokenReader } from './reader.js'
import { holderOf, type Locals, type Scope } from './scope.js'
import type { Token } from './tokens.js'

const ASSIGNS = /^(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=$/

/** The side of a `?:` that is being read. */
export type Branch = 'yes' | 'no'

/** Parses expressions straight into closures. A subclass adds what may hold statements. */
export abstract class ExpressionGrammar extends TokenReader {
  /** Reads a function from its parameters on. */
  abstract _function(isArrow: boolean, name?: string): Expression
  /** Reads the left side of a destructuring assignment. */
  abstract _pattern(): Store

  _expression(): Expression {
    const parts = [this._assignment()]
    while (this._eat(',')) parts.push(this._assignment())
    return parts.length > 1 ? (scope) => parts.map((part) => part(scope)).pop() : parts[0]!
  }

  _assignment(branch?: Branch): Expression {
    return this._nested(() => {
      if (this._is('(') ? this._closesBefore('=>') : this._is('=>', 1)) return this._function(true)
      if ((this._is('[') || this._is('{')) && this._closesBefore('=')) return this._destructuring()
      const left = this._binary(0)
      if (this._eat('?')) {
        const yes = this._assignment('yes')
        this._expect(':')
        return this._filtered(conditional(this._operand(left), yes, this._assignment('no')), branch)
      }
      if (!ASSIGNS.test(this._peek()._text)) return this._filtered(left, branch)
      const target = this._assignable(left)
      const operator = BINARY.get(this._take()._text.slice(0, -1))
      return assignment(this._operand(target), this._assignment(), operator)
    })
  }

  /** Reads what may follow a whole expression. This and the next two are here for TKO's layer to override. */
  _filtered(input: Expression, _branch: Branch | undefined): Expression {
    return input
  }

  /** What an operator works on. */
  _operand(expression: Expression): Expression {
    return expression
  }

  /** The binary operator that comes next, if one does. */
  _operator(): BinaryOperator | undefined {
    return BINARY.get(this._peek()._text)
  }

  _destructuring(): Expression {
    const store = this._pattern()
    this._expect('=')
    const source = this._assignment()
    return (scope) => {
      const value = source(scope)
      store(scope, value)
      return value
    }
  }

  _assignable(target: Expression): Expression {
    if (target._key) return target
    // JavaScript refuses `f() = 1` only when it runs.
    return this._is(')', -1) ? invalidTarget(target) : this._fail('Invalid assignment target')
  }

  _binary(lowest: number): Expression {
    let first = this._unary()
    const steps: [BinaryOperator, Expression][] = []
    for (let operator; (operator = this._operator()) && operator._precedence >= lowest; ) {
      const { _text: text } = this._take()
      const next = operator._precedence + (text === '**' ? 0 : 1)
      const right = this._nested(() => this._binary(next))
      // A comparison hands its operands to no one, so `x.constructor === Function` is safe.
      const compares = /^[=!]=/.test(text)
      if (compares && !steps.length) first = unguarded(first)
      steps.push([operator, this._operand(compares || text === 'instanceof' ? unguarded(right) : right)])
    }
    return steps.length ? operations(this._operand(first), steps) : first
  }

  _unary(): Expression {
    const text = this._peek()._text
    const apply = UNARY.get(text)
    if (!apply && text !== 'delete' && text !== '++' && text !== '--') {
      const operand = this._chain(true)
      const isPostfix = (this._is('++') || this._is('--')) && !this._peek()._onNewLine
      return isPostfix ? increment(this._operand(this._assignable(operand)), this._take()._text, false) : operand
    }
    this._take()
    const operand = this._nested(() => this._unary())
    if (text === 'delete') return deletion(operand)
    if (!apply) return increment(this._operand(this._assignable(operand)), text, true)
    const value = this._operand(operand)
    const name = text === 'typeof' && operand._name
    return (scope) => (name && !holderOf(scope, name) ? 'undefined' : apply(value(scope) as number))
  }

  _textSince(start: number): string {
    return this._source.slice(start, this._peek()._start).trim()
  }

  /** A primary expression and the accesses and calls after it. The callee of `new` stops at its first call. */
  _chain(withCalls: boolean): Expression {
    const { _depth: depth } = this
    const { _start: start } = this._peek()
    let chain = this._primary()
    let canSkip = false
    for (; ; this._descend()) {
      const text = this._textSince(start)
      const isOptional = this._eat('?.')
      const object = isOptional ? this._optional(chain) : chain
      canSkip ||= isOptional
      if (withCalls && this._eat('(')) {
        chain = this._called(call(chain, this._items(')'), text, isOptional))
      } else if (this._eat('[')) {
        chain = member(object, this._computedKey())
      } else if (isOptional || this._eat('.')) {
        if (this._peek()._kind !== 'word') this._fail()
        chain = member(object, constant(this._take()._text))
      } else if (this._peek()._text[0] === '`') {
        const [quasis, values] = this._template()
        const strings = Object.assign(quasis.map(stringValue), { raw: quasis.map(rawText) })
        const parts = [constant(strings), ...values]
        chain = call(chain, [(scope, list) => list.push(...parts.map((part) => part(scope)))], text)
      } else {
        this._depth = depth
        return canSkip ? endChain(chain) : chain
      }
    }
  }

  /** What stands before a `?.`, which has just been read. */
  _optional(object: Expression): Expression {
    return optional(object)
  }

  /** A call in a chain, for a subclass to wrap. */
  _called(call: Expression): Expression {
    return call
  }

  _computedKey(): (scope: Scope) => PropertyKey {
    const key = this._operand(this._expression())
    this._expect(']')
    return (scope) => toKey(key(scope))
  }

  _items(closer: string): Part<unknown[]>[] {
    return this._list(closer, (): Part<unknown[]> => {
      if (closer === ']' && this._is(',')) return (_, list) => list.length++
      const isSpread = this._eat('...')
      const item = this._assignment()
      if (!isSpread) return (scope, list) => list.push(item(scope))
      return (scope, list) => {
        for (const value of item(scope) as Iterable<unknown>) list.push(value)
      }
    })
  }

  _template(): [Token[], Expression[]] {
    const quasis = [this._take()]
    const values = []
    while (quasis.at(-1)!._text.endsWith('{')) {
      values.push(this._expression())
      if (this._peek()._kind !== 'quasi') this._fail()
      quasis.push(this._take())
    }
    return [quasis, values]
  }

  _primary(): Expression {
    const { _kind: kind, _text: text } = this._peek()
    if (kind === 'number') return constant(numberValue(this._take()))
    if (kind === 'string') return constant(stringValue(this._take()))
    if (kind === 'regExp') return regExpMaker(this._take())
    if (KEYWORD_VALUES.has(text)) return constant(KEYWORD_VALUES.get(this._take()._text))
    if (text[0] === '`') {
      const [quasis, parts] = this._template()
      const values = parts.map((part) => this._operand(part))
      const [head, ...rest] = quasis.map(stringValue)
      return (scope) => values.reduce((joined, value, index) => `${joined}${value(scope)}${rest[index]}`, head!)
    }
    if (this._eat('(')) {
      const inner = this._expression()
      this._expect(')')
      return inner
    }
    if (this._eat('[')) {
      const items = this._items(']')
      return (scope) => build(scope, items, [])
    }
    if (this._eat('{')) {
      const entries = this._list('}', () => this._entry())
      return (scope) => build(scope, entries, {})
    }
    if (this._eat('new')) {
      const { _start: start } = this._peek()
      const callee = this._nested(() => this._chain(false))
      const name = this._textSince(start)
      return construct(callee, this._eat('(') ? this._items(')') : [], name)
    }
    if (this._eat('this')) return (scope) => scope._this
    if (this._eat('function')) return this._function(false, this._is('(') ? undefined : this._name())
    return variable(this._name())
  }

  _propertyKey(): (scope: Scope) => PropertyKey {
    if (this._eat('[')) return this._computedKey()
    const { _kind: kind } = this._peek()
    if (kind === 'string') return constant(stringValue(this._take()))
    if (kind === 'number') return constant(String(numberValue(this._take())))
    return kind === 'word' ? constant(this._take()._text) : this._fail()
  }

  _entry(): Part<Locals> {
    if (this._eat('...')) {
      const source = this._assignment()
      return (scope, target) => {
        Object.defineProperties(target, Object.getOwnPropertyDescriptors({ ...(source(scope) as object) }))
      }
    }
    if (this._is(',', 1) || this._is('}', 1)) return entry(constant(this._peek()._text), variable(this._name()))
    const isAccessor = (this._is('get') || this._is('set')) && !this._is(':', 1) && !this._is('(', 1)
    const accessor = isAccessor && this._take()._text
    const key = this._propertyKey()
    const value = !accessor && this._eat(':') ? this._assignment() : this._function(false)
    if (!accessor) return entry(key, value)
    return (scope, target) => defineEntry(target, key(scope), { [accessor]: value(scope) })
  }
}
