// Builds the closures that run functions, statements and destructuring.
import { defineEntry, type Expression, type Store } from './expressions.js'
import { readProperty } from './guard.js'
import { innerScope, type Scope } from './scope.js'

/** How a statement ended, if not at its end. A string is `break` or `continue`, with any label after a space. */
export type Jump = string | { _returned: unknown } | undefined
export type Statement = (scope: Scope) => Jump | void

/** One element of a pattern. A rest element takes whatever the others left. */
export interface Target {
  _store?: Store
  _key?: (scope: Scope) => PropertyKey
  _isRest?: boolean
  _hasDefault?: boolean
}

export function declaration(name: string, writable: boolean): Store {
  return (scope, value) => defineEntry(scope._locals!, name, { value, writable })
}

export function withDefault(store: Store, fallback: Expression): Store {
  return (scope, value) => store(scope, value === undefined ? fallback(scope) : value)
}

export function arrayPattern(targets: Target[]): Store {
  return (scope, iterable) => {
    const items: unknown[] = []
    const wanted = targets.at(-1)?._isRest ? Infinity : targets.length
    for (const item of iterable as Iterable<unknown>) if (items.push(item) >= wanted) break
    targets.forEach((target, index) => target._store?.(scope, target._isRest ? items.slice(index) : items[index]))
  }
}

export function objectPattern(targets: Target[]): Store {
  return (scope, object) => {
    const taken: PropertyKey[] = []
    for (const target of targets) {
      if (target._key) {
        taken.push(target._key(scope))
        target._store!(scope, readProperty(object, taken.at(-1)!))
      } else {
        const rest = { ...(object as object) }
        for (const key of taken) Reflect.deleteProperty(rest, key)
        target._store!(scope, rest)
      }
    }
  }
}

export function sequence(statements: Statement[]): Statement {
  return (scope) => {
    for (const statement of statements) {
      const jump = statement(scope)
      if (jump) return jump
    }
    return undefined
  }
}

export function scoped(body: Statement): Statement {
  return (scope) => body(innerScope(scope))
}

/** `body`, as the statement that the jump `exit` leaves. */
export function breakable(body: Statement, exit = 'break'): Statement {
  return (scope) => {
    const jump = body(scope)
    return jump === exit ? undefined : jump
  }
}

/** Runs `body` in each scope that `turns` gives. */
function loop(turns: (scope: Scope) => Iterable<Scope>, body: Statement, label: string | undefined): Statement {
  return breakable((scope) => {
    for (const turn of turns(scope)) {
      const jump = body(turn)
      if (jump && jump !== 'continue' && jump !== `continue ${label}`) return jump
    }
    return undefined
  })
}

export function counting(
  start: Statement, test: Expression, step: Expression, body: Statement, label?: string,
): Statement {
  return loop(function* (outer) {
    let scope = innerScope(outer)
    for (start(scope); test(scope); step(scope)) {
      yield scope
      // Each turn has its own copy of the variables, for the closures made in it.
      const { _locals: locals } = scope
      Object.assign((scope = innerScope(outer))._locals!, locals)
    }
  }, body, label)
}

function keysIn(object: unknown): string[] {
  const keys = []
  for (const key in object as object) keys.push(key)
  return keys
}

export function iterating(
  store: Store, source: Expression, overKeys: boolean, body: Statement, label?: string,
): Statement {
  return loop(function* (outer) {
    for (const item of overKeys ? keysIn(source(outer)) : (source(outer) as Iterable<unknown>)) {
      const scope = innerScope(outer)
      store(scope, item)
      yield scope
    }
  }, body, label)
}

export function switching(subject: Expression, tests: (Expression | undefined)[], bodies: Statement[]): Statement {
  return breakable(scoped((scope) => {
    const value = subject(scope)
    let first = tests.findIndex((test) => test && test(scope) === value)
    if (first < 0) first = tests.indexOf(undefined)
    return first < 0 ? undefined : sequence(bodies.slice(first))(scope)
  }))
}

export function trying(body: Statement, store?: Store, handler?: Statement, finalizer?: Statement): Statement {
  return (scope) => {
    try {
      return body(scope)
    } catch (error) {
      if (!handler) throw error
      const inner = innerScope(scope)
      store?.(inner, error)
      return handler(inner)
    } finally {
      const jump = finalizer?.(scope)
      // eslint-disable-next-line no-unsafe-finally -- this is what a jump in the user's own `finally` does
      if (jump) return jump
    }
  }
}

export function returnedBy(jump: Jump | void): unknown {
  return (jump as { _returned: unknown } | undefined)?._returned
}

export interface FunctionParts {
  _name: string | undefined
  _isArrow: boolean
  _parameters: Target[]
  /** The names declared with `var`. */
  _variables: string[]
  _body: Statement
}

export function functionLiteral(parts: FunctionParts): Expression {
  const takeArguments = arrayPattern(parts._parameters)
  const length = [...parts._parameters, { _isRest: true }].findIndex((each) => each._isRest || each._hasDefault)
  return (outer) => {
    function literal(this: unknown, ...values: unknown[]): unknown {
      const scope = innerScope(outer)
      const locals = scope._locals!
      if (!parts._isArrow) {
        scope._this = this ?? (scope._globals === globalThis ? globalThis : undefined)
        // eslint-disable-next-line prefer-rest-params -- the user's code may tell it from an array
        locals.arguments = Object.setPrototypeOf(arguments, Array.prototype)
      }
      if (parts._name) locals[parts._name] = literal
      for (const name of parts._variables) locals[name] = undefined
      takeArguments(scope, values)
      return returnedBy(parts._body(scope))
    }
    return length ? Object.defineProperty(literal, 'length', { value: length }) : literal
  }
}
