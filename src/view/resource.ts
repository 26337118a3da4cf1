import { waitingForMount } from '../lifecycle/mounting.js'
import { owner } from '../reactive/kernel/scope.js'
import { readOnly } from '../reactive/observable.js'
import { isOnServer } from '../reactive/on-server.js'
import type { ReadonlyObservable } from '../reactive/types.js'
import { carriedFor, type CarriedLoad, takeCarried } from './carried.js'
import { hiddenError, Load, type Loader, newLoads } from './load.js'
import { rootOf } from './root.js'

/** The latest result of a load. */
export interface Resource<T> extends ReadonlyObservable<T> {
  readonly loading: ReadonlyObservable<boolean>
  /** Why the latest load failed. It is `undefined` otherwise, and while the next one runs. */
  readonly error: ReadonlyObservable<unknown>
  /** Loads again. It can be handed on by itself, as a listener. */
  readonly reload: () => void
}

/** Starts from what a server has loaded. */
function resume(load: Load, sent: CarriedLoad): void {
  const { observables } = rootOf(owner)!._node as { observables?: Record<string, () => unknown> }
  const { _loader: loader } = load
  if (sent.failed) {
    load._set(false, hiddenError())
  } else {
    load._set(false, undefined, [sent.value])
    // Only the function knows what it reads besides props. With its signal aborted, it starts no request.
    const readInputs = (): unknown => (sent.props ? sent.props.map((name) => observables?.[name]?.()) : loader(AbortSignal.abort()))
    load._follow(readInputs).catch(() => {})
    if (load._hashOfInputs() === sent.inputs) return
  }
  // Not before the server's nodes are adopted, which show the server's state.
  waitingForMount?.push(() => load._begin())
}

/** Calls `load` now, and again when what it read before its first `await` changes. */
export function resource<T>(load: (signal: AbortSignal) => PromiseLike<T>, options: { initial: NoInfer<T> }): Resource<T>
export function resource<T, Initial extends null | undefined = undefined>(
  load: (signal: AbortSignal) => PromiseLike<T>,
  options?: { initial?: Initial },
): Resource<T | Initial>
export function resource(loader: Loader, options?: { initial?: unknown }): Resource<unknown> {
  if (typeof loader !== 'function') throw TypeError('elko: resource needs a function that returns a promise')
  const load = new Load(loader, options?.initial, owner)
  const result = Object.assign(readOnly(load._result, 'a resource'), {
    loading: readOnly(load._loading, "a resource's loading"),
    error: readOnly(load._error, "a resource's error"),
    reload: (): void => load._reload(),
  })
  if (isOnServer) {
    carriedFor(owner)?.push(load)
    // Nothing would abort one that has no owner.
    if (owner) newLoads.push(load)
  } else {
    const sent = takeCarried<CarriedLoad>(owner, 'object')
    if (sent && !sent.pending) resume(load, sent)
    else load._begin()
  }
  return result
}
