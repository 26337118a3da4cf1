import type { Branch } from './expression-grammar.js'
import { type Expression, unguarded } from './expressions.js'
import { awaiting, resumable, resumableStatement, runAsync } from './resuming.js'
import { StatementGrammar } from './statement-grammar.js'
import type { Statement } from './statements.js'

/** Adds `async` functions and `await`. Every step of such a function is made resumable as it is read. */
export class AsyncGrammar extends StatementGrammar {
  /** Whether the function that is read next is async. */
  _willBeAsync = false
  /** Whether the innermost function that is being read is. */
  _hasAsyncBody = false
  /** Whether the body of such a function is being read. */
  _isAsync = false

  _step(expression: Expression): Expression {
    if (!this._isAsync) return expression
    // A name or a member keeps what lets it be called and assigned.
    return Object.assign(resumable(expression), expression, { _unguarded: resumable(unguarded(expression)) })
  }

  /** Reads what does not run as a step of the function around it. */
  _outsideAsync(read: () => Expression): Expression {
    const wasAsync = this._isAsync
    this._isAsync = false
    const expression = read()
    this._isAsync = wasAsync
    return expression
  }

  /** Takes an `async` that starts a function, if `startsFunction` says so of what follows. It may be a name instead. */
  _eatAsync(startsFunction: () => boolean): void {
    if (!this._is('async') || this._peek(1)._onNewLine) return
    this._index++
    this._willBeAsync = startsFunction()
    if (!this._willBeAsync) this._index--
  }

  override _function(isArrow: boolean, name?: string): Expression {
    const hadAsyncBody = this._hasAsyncBody
    this._hasAsyncBody = this._willBeAsync
    this._willBeAsync = false
    // The parameters are filled before the function's run starts, so they are no steps of it.
    const literal = this._outsideAsync(() => super._function(isArrow, name))
    this._hasAsyncBody = hadAsyncBody
    return literal
  }

  override _body(isArrow: boolean): Statement {
    this._isAsync = this._hasAsyncBody
    const body = super._body(isArrow)
    return this._isAsync ? runAsync(resumableStatement(body)) : body
  }

  override _assignment(branch?: Branch): Expression {
    this._eatAsync(() => (this._is('(') ? this._closesBefore('=>') : this._is('=>', 1)))
    return this._step(super._assignment(branch))
  }

  override _unary(): Expression {
    if (!this._isAsync || !this._eat('await')) return this._step(super._unary())
    return resumable(awaiting(this._nested(() => this._unary())))
  }

  override _called(call: Expression): Expression {
    return this._step(call)
  }

  override _primary(): Expression {
    this._eatAsync(() => this._is('function'))
    return this._step(super._primary())
  }

  override _propertyKey(): ReturnType<StatementGrammar['_propertyKey']> {
    this._eatAsync(() => this._peek()._kind !== 'mark' && this._is('(', 1))
    return super._propertyKey()
  }

  override _isAtFunction(): boolean {
    return super._isAtFunction() || (this._is('async') && this._is('function', 1))
  }

  override _statement(label?: string): Statement {
    this._eatAsync(() => this._is('function'))
    const statement = super._statement(label)
    return this._isAsync ? resumableStatement(statement) : statement
  }

  override _simpleStatement(): Statement {
    // The start of a `for` is no statement of its own, and must not declare its variables again.
    return this._step(super._simpleStatement()) as Statement
  }

  override _clause(closer: string): Expression {
    const isIterated = this._isAsync && this._is('of', -1)
    const clause = super._clause(closer)
    // A loop is gone through again at each resumption, which an iterator would not allow.
    return isIterated ? resumable((scope) => [...(clause(scope) as Iterable<unknown>)]) : clause
  }
}
