import { waitingForMount } from '../lifecycle/mounting.js'
import { COMPUTED } from '../reactive/kernel/flags.js'
import type { Source } from '../reactive/kernel/graph.js'
import { flush } from '../reactive/kernel/queue.js'
import { owner } from '../reactive/kernel/scope.js'
import { post } from '../reactive/kernel/subscriber.js'
import { readOnly } from '../reactive/observable.js'
import { isOnServer } from '../reactive/on-server.js'
import type { ReadonlyObservable } from '../reactive/types.js'
import { carriedFor, type CarriedLoad, distrust, listsAround, takeCarried } from './carried.js'
import { fingerprintOf, placeOf } from './fingerprint.js'
import { hiddenError, Load, type Loader, newLoads } from './load.js'
import { rootOf } from './root.js'
import { afterSetUp } from './set-up.js'

/** The latest result of a load. */
export interface Resource<T> extends ReadonlyObservable<T> {
  readonly loading: ReadonlyObservable<boolean>
  /** Why the latest load failed. It is `undefined` otherwise, and while the next one runs. */
  readonly error: ReadonlyObservable<unknown>
  /** Loads again. It can be handed on by itself, as a listener. */
  readonly reload: () => void
}

/** On the server the subscribers heard the result come, and the view shows what they made of it. */
function replay(sources: Source[]): void {
  const affected = new Set(sources)
  for (const source of affected) {
    post(source, source._value)
    for (let link = source._subs; link; link = link._nextSub) {
      if (link._observer._flags & COMPUTED) affected.add(link._observer as unknown as Source)
    }
  }
  flush()
}

/** Starts from what a server has loaded. */
function resume(load: Load, sent: CarriedLoad): void {
  const { observables } = rootOf(owner)!._node as { observables?: Record<string, () => unknown> }
  const [loader, initial, lists] = [load._loader, load._result._value, listsAround(owner)]
  if (sent.failed) load._set(false, hiddenError())
  else load._set(false, undefined, [sent.value])
  afterSetUp.push(() => replay([sent.failed ? load._error : load._result, load._loading]))
  // Only the function knows what it reads besides props. With its signal aborted, it starts no request.
  const readInputs = (): unknown =>
    sent.props ? sent.props.map((name) => observables?.[name]?.()) : loader(AbortSignal.abort())
  if (!sent.failed) load._follow(readInputs).catch(() => {})
  const isCurrent = !sent.failed && fingerprintOf(load._inputs()) === sent.inputs
  // Not before the server's nodes are adopted, which show the server's state.
  waitingForMount?.push(() => {
    afterSetUp.splice(0).forEach((callback) => callback())
    // If the view has taken more or fewer entries than there were, a row or a branch may have taken another's.
    const isDoubtful = sent.place && lists.some((entries) => entries.length)
    if (isDoubtful) load._set(true, undefined, [initial])
    if (isDoubtful || !isCurrent) load._begin()
    flush()
  })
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
    load._place = placeOf(owner)
    carriedFor(owner)?.push(load)
    // Nothing would abort one that has no owner.
    if (owner) newLoads.push(load)
  } else {
    let sent = takeCarried<CarriedLoad>(owner, 'object')
    if (sent && (sent.place ?? 0) !== placeOf(owner)) sent = distrust(carriedFor(owner))
    if (sent && !sent.pending) resume(load, sent)
    else load._begin()
  }
  return result
}
