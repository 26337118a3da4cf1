// The promise that `applyBindings` returns.
import type { DefinitionCallback } from '../../bindings/components/definitions.js'
import type { BindingFunctions } from '../../bindings/engine/apply.js'
import type { BindingContext, ExtendContext } from '../../bindings/engine/context.js'
import { addCleanUp, removeCleanUp } from '../../bindings/nodes/disposal.js'
import { findState } from '../../bindings/nodes/state.js'
import { building } from '../../dom/text-runs.js'

/** Binds at once. The promise is for the components and asynchronous handlers that this started. */
export type ApplyBindings = <T>(
  model?: T | BindingContext<T>,
  root?: Node | null,
  extendContext?: ExtendContext<T>,
) => Promise<void>

/** What one call of `applyBindings` has yet to see done. */
interface Progress {
  _unfinished: number
  _resolve(): void
  _reject(error: unknown): void
}

/** The call whose bindings are being applied. */
let current: Progress | undefined

function during(progress: Progress | undefined, work: () => void): void {
  const outer = current
  current = progress
  try {
    work()
  } finally {
    current = outer
  }
}

/** Keeps the call in progress waiting until `finish` is called with the last of the work, or `node` is cleaned. */
export function postpone(node: Node): (lastWork?: () => void) => void {
  let progress = current
  const release = (): void => {
    removeCleanUp(node, release)
    if (progress && !--progress._unfinished) progress._resolve()
    progress = undefined
  }
  if (progress) {
    progress._unfinished++
    addCleanUp(node, release)
  }
  return function finish(lastWork) {
    const waiting = progress
    try {
      if (lastWork) during(waiting, lastWork)
    } catch (error) {
      waiting?._reject(error)
      throw error
    } finally {
      release()
    }
  }
}

export function awaitDefinition(element: Node, show: DefinitionCallback): DefinitionCallback {
  const finish = postpone(element)
  return (definition) => finish(() => building(() => show(definition), undefined, true))
}

export function withCompletion(applyBindings: BindingFunctions['applyBindings']): ApplyBindings {
  return (...values) => {
    // An element's shadow root outlasts its views, each of which may be bound.
    const rootState = (values[1] as ShadowRoot | undefined)?.nodeType === 11 && findState(values[1]!)
    if (rootState) rootState._bound = false

    let progress!: Progress
    const promise = new Promise<void>((resolve, reject) => {
      progress = { _unfinished: 1, _resolve: resolve, _reject: reject }
    })
    // An error is thrown where it happens too, so a caller that ignores the promise does not hear of it twice.
    promise.catch(() => {})
    during(progress, () => applyBindings(...values))
    if (!--progress._unfinished) progress._resolve()
    return promise
  }
}
