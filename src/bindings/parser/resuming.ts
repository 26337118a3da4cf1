// Closures cannot pause, so an async function is run again from its start after each `await`. Its steps keep a journal:
// one that has finished gives its outcome again and does nothing, and one that was under way goes back in.
import type { Expression } from './expressions.js'
import type { Locals, Scope } from './scope.js'
import { returnedBy, type Statement } from './statements.js'

interface Note {
  /** The variables that the step saw. A new run makes empty scopes, which take these over. */
  _locals: Locals | undefined
  _outcome?: () => unknown
}

/** One call of an async function. */
interface Run {
  /** A note for each step that has started. A finished step drops the notes of the steps inside it. */
  _journal: Note[]
  _position: number
  /** Set from an `await` until the function has been left. */
  _awaited?: Promise<unknown> | undefined
}

type RunningScope = Scope & { _run?: Run }

/** Thrown from an `await` to the statement around it. */
const SUSPENDED = Symbol()

const giving = (value: unknown) => (): unknown => value
const throwing = (error: unknown) => (): never => {
  throw error
}

export function resumable<T>(step: (scope: Scope) => T): (scope: Scope) => T {
  return (scope: RunningScope) => {
    const run = scope._run!
    const at = run._position++
    const note = (run._journal[at] ??= { _locals: scope._locals })
    scope._locals = note._locals
    if (!note._outcome) {
      try {
        const value = step(scope)
        if (run._awaited) return value
        note._outcome = giving(value)
      } catch (error) {
        if (run._awaited) throw error
        note._outcome = throwing(error)
      }
      run._journal.length = run._position = at + 1
    }
    return note._outcome() as T
  }
}

/** Leaves the function as a `return` would, but runs no `catch` or `finally` on the way. */
export function resumableStatement(statement: Statement): Statement {
  const step = resumable(statement)
  return (scope: RunningScope) => {
    try {
      if (!scope._run!._awaited) return step(scope)
    } catch (error) {
      if (error !== SUSPENDED) throw error
    }
    return { _returned: undefined }
  }
}

export function awaiting(operand: Expression): Expression {
  return (scope: RunningScope) => {
    const run = scope._run!
    const note = run._journal[run._position - 1]!
    const length = run._position
    const settle = (outcome: () => unknown): void => {
      note._outcome = outcome
      run._journal.length = length
    }
    const promise = Promise.resolve(operand(scope))
    run._awaited = promise.then((value) => settle(giving(value)), (error) => settle(throwing(error)))
    throw SUSPENDED
  }
}

export function runAsync(body: Statement): Statement {
  const complete = async (scope: RunningScope): Promise<unknown> => {
    const run: Run = (scope._run = { _journal: [], _position: 0 })
    for (;;) {
      const jump = body(scope)
      if (!run._awaited) return returnedBy(jump)
      await run._awaited
      run._awaited = undefined
      run._position = 0
    }
  }
  return (scope) => ({ _returned: complete(scope) })
}
