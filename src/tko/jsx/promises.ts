// Attributes that wait for a promise.
import { invalidate, Source, track } from '../../reactive/kernel/graph.js'
import { flush } from '../../reactive/kernel/queue.js'
import { isOnServer } from '../../reactive/on-server.js'
import { isThenable, resolveAttribute } from '../../view/attributes.js'

declare module '../../view/jsx/common.js' {
  interface AddedValues<T> {
    promise: PromiseLike<T>
  }
}

/** Once its promise has settled, it holds a function that returns the result or throws the error. */
type Outcome = Source<(() => unknown) | undefined>

const outcomes = new WeakMap<object, Outcome>()

function follow(promise: PromiseLike<unknown>): Outcome {
  const outcome: Outcome = new Source()
  const settle = (read: () => unknown): void => {
    outcome._value = read
    invalidate(outcome)
    flush()
  }
  Promise.resolve(promise).then(
    (result) => settle(() => result),
    (error: unknown) => settle(() => { throw error }),
  )
  outcomes.set(promise, outcome)
  return outcome
}

export function settled(value: unknown): unknown {
  if (!isThenable(value)) return value
  // The browser that hydrates the markup will start without the result too.
  if (isOnServer) return undefined
  const outcome = outcomes.get(value) ?? follow(value)
  track(outcome)
  return resolveAttribute(outcome._value)
}
