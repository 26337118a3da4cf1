import { ExpressionGrammar } from './expression-grammar.js'
import { constant, type Expression, type Store, variable } from './expressions.js'
import { writeProperty } from './scope.js'
import {
  arrayPattern, breakable, counting, declaration, functionLiteral, iterating, objectPattern, returnedBy, scoped,
  sequence, type Statement, switching, type Target, trying, withDefault,
} from './statements.js'

type DeclarationKind = 'var' | 'let' | 'const'

const nothing = constant(undefined)

function storeIn(target: Expression): Store {
  return (scope, value) => writeProperty(target._holder!(scope), target._key!(scope), value)
}

/** Adds functions, their statements, and destructuring. */
export class StatementGrammar extends ExpressionGrammar {
  /** The `var` names of the function being read. */
  _variables: string[] = []

  _function(isArrow: boolean, name?: string): Expression {
    const outerVariables = this._variables
    const variables = (this._variables = [])
    const parameters =
      this._eat('(') ? this._list(')', () => this._target('let'))
      : isArrow ? [{ _store: this._pattern('let') }]
      : this._fail()
    if (isArrow) this._expect('=>')
    const body = this._body(isArrow)
    this._variables = outerVariables
    return functionLiteral({
      _name: name, _isArrow: isArrow, _parameters: parameters, _variables: variables, _body: body,
    })
  }

  _body(isArrow: boolean): Statement {
    return isArrow && !this._is('{') ? this._returning(this._assignment()) : this._block()
  }

  _isAtFunction(): boolean {
    return this._is('function')
  }

  _returning(value: Expression): Statement {
    return (scope) => ({ _returned: value(scope) })
  }

  /** Without a kind, the pattern assigns to what exists already. */
  _pattern(kind?: DeclarationKind): Store {
    return this._nested(() => {
      if (this._eat('[')) return arrayPattern(this._list(']', () => (this._is(',') ? {} : this._target(kind))))
      if (this._eat('{')) return objectPattern(this._list('}', () => this._namedTarget(kind)))
      if (!kind) return storeIn(this._assignable(this._chain(true)))
      const name = this._name()
      if (kind !== 'var') return declaration(name, kind === 'let')
      this._variables.push(name)
      return storeIn(variable(name))
    })
  }

  _target(kind?: DeclarationKind): Target {
    const isRest = this._eat('...')
    const store = this._pattern(kind)
    const hasDefault = this._eat('=')
    const filling = hasDefault ? withDefault(store, this._assignment()) : store
    return { _isRest: isRest, _hasDefault: hasDefault, _store: filling }
  }

  _namedTarget(kind?: DeclarationKind): Target {
    if (this._is('...')) return this._target(kind)
    const isShorthand = !this._is('[') && !this._is(':', 1)
    const key = isShorthand ? constant(this._peek()._text) : this._propertyKey()
    if (!isShorthand) this._expect(':')
    return { ...this._target(kind), _key: key }
  }

  _declarationKind(): DeclarationKind | undefined {
    return (['var', 'let', 'const'] as const).find((kind) => this._eat(kind))
  }

  /** A declaration or an expression, without its semicolon. */
  _simpleStatement(): Statement {
    const kind = this._declarationKind()
    if (!kind) {
      const expression = this._expression()
      return (scope) => void expression(scope)
    }
    const declarations: Statement[] = []
    do {
      const store = this._pattern(kind)
      const value = this._eat('=') ? this._assignment() : kind !== 'var' && nothing
      if (value) declarations.push((scope) => void store(scope, value(scope)))
    } while (this._eat(','))
    return sequence(declarations)
  }

  _statementsUntil(...closers: string[]): Statement {
    const hoisted: Statement[] = []
    const statements: Statement[] = []
    while (!closers.includes(this._peek()._text)) (this._isAtFunction() ? hoisted : statements).push(this._statement())
    return sequence([...hoisted, ...statements])
  }

  _block(): Statement {
    this._expect('{')
    const body = this._statementsUntil('}')
    this._take()
    return scoped(body)
  }

  _condition(): Expression {
    if (!this._is('(')) this._fail()
    return this._primary()
  }

  _atStatementEnd(): boolean {
    return this._is(';') || this._is('}') || this._is('') || this._peek()._onNewLine
  }

  /** `label` stands just before the statement. */
  _statement(label?: string): Statement {
    return this._nested(() => {
      if (this._is(':', 1)) return this._labelled()
      if (this._is('{')) return this._block()
      if (this._eat('if')) return this._if()
      if (this._eat('for')) return this._for(label)
      if (this._eat('while')) return counting(nothing, this._condition(), nothing, this._statement(), label)
      if (this._eat('do')) return this._do(label)
      if (this._eat('switch')) return this._switch()
      if (this._eat('try')) return this._try()
      if (this._eat('function')) {
        const store = declaration(this._name(), true)
        const literal = this._function(false)
        return (scope) => void store(scope, literal(scope))
      }
      const statement = this._is(';') || this._eat('debugger') ? nothing : (this._jump() ?? this._simpleStatement())
      if (!this._atStatementEnd()) this._fail()
      this._eat(';')
      return statement
    })
  }

  _labelled(): Statement {
    const label = this._name()
    this._take()
    return breakable(this._statement(label), `break ${label}`)
  }

  _jump(): Statement | undefined {
    if (this._is('break') || this._is('continue')) {
      const { _text: keyword } = this._take()
      return constant(this._atStatementEnd() ? keyword : `${keyword} ${this._name()}`)
    }
    if (this._eat('return')) {
      // Knockout drops a line break before a bracket or a quote, so the value may start on the next line.
      const hasValue = !this._atStatementEnd() || /^[([{'"`/]/.test(this._peek()._text)
      return this._returning(hasValue ? this._expression() : nothing)
    }
    if (!this._eat('throw')) return undefined
    const error = this._expression()
    return (scope) => {
      throw error(scope)
    }
  }

  _if(): Statement {
    const test = this._condition()
    const yes = this._statement()
    const no = this._eat('else') ? this._statement() : nothing
    return (scope) => (test(scope) ? yes : no)(scope)
  }

  _do(label?: string): Statement {
    const body = this._statement()
    this._expect('while')
    const test = this._condition()
    this._eat(';')
    return (outer) => {
      let turns = 0
      return counting(nothing, (scope) => !turns++ || test(scope), nothing, body, label)(outer)
    }
  }

  _for(label?: string): Statement {
    this._expect('(')
    const start = this._index
    const kind = this._declarationKind()
    if (['in', 'of'].some((word) => this._is(word, 1) || this._closesBefore(word))) {
      const store = this._pattern(kind)
      const overKeys = this._take()._text === 'in'
      return iterating(store, this._clause(')'), overKeys, this._statement(), label)
    }
    this._index = start
    const setUp = this._is(';') ? nothing : this._simpleStatement()
    this._expect(';')
    return counting(setUp, this._clause(';'), this._clause(')'), this._statement(), label)
  }

  /** An expression that ends at `closer`. One that is left out is true. */
  _clause(closer: string): Expression {
    const clause = this._is(closer) ? constant(true) : this._expression()
    this._expect(closer)
    return clause
  }

  _switch(): Statement {
    const subject = this._condition()
    const tests: (Expression | undefined)[] = []
    const bodies: Statement[] = []
    for (this._expect('{'); !this._eat('}'); ) {
      tests.push(this._eat('case') ? this._expression() : void this._expect('default'))
      this._expect(':')
      bodies.push(this._statementsUntil('case', 'default', '}'))
    }
    return switching(subject, tests, bodies)
  }

  _try(): Statement {
    const body = this._block()
    const catches = this._eat('catch')
    const store = catches && this._eat('(') ? this._list(')', () => this._pattern('let'))[0] : undefined
    const handler = catches ? this._block() : undefined
    if (!catches && !this._is('finally')) this._fail()
    return trying(body, store, handler, this._eat('finally') ? this._block() : undefined)
  }
}

/** The grammar in use. TKO's layer puts a subclass here. */
export const syntax = { _Grammar: StatementGrammar }

/** Parses `source` from `start` to `end` as one expression. A `SyntaxError` has the `position` of its cause. */
export function parseExpression(source: string, start = 0, end = source.length): Expression {
  const grammar = new syntax._Grammar(source, start, end)
  const expression = grammar._expression()
  // Knockout puts the text after a `return`, where a semicolon does no harm.
  grammar._eat(';')
  if (grammar._peek()._kind !== 'end') grammar._fail()
  return expression
}

/**
 * Knockout makes a value the start of a function's body, so whatever follows a line break or a semicolon only has to
 * be valid: after a forgotten comma, the next binding passes for a label. Throws `error` if that fails too.
 */
export function parseAsKnockoutDoes(value: string, error: unknown): Expression {
  try {
    const source = `return ${value}`
    const body = scoped(new syntax._Grammar(source, 0, source.length)._statementsUntil(''))
    return (scope) => returnedBy(body(scope))
  } catch {
    throw error
  }
}
