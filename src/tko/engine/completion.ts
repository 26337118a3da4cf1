// The promise that `applyBindings` returns.
import type { DefinitionCallback } from '../../bindings/components/definitions.js'
import type { BindingFunctions } from '../../bindings/engine/apply.js'
import type { BindingContext, ExtendContext } from '../../bindings/engine/context.js'
import { addCleanUp, removeCleanUp } from '../../bindings/nodes/disposal.js'
import { findState } from '../../bindings/nodes/state.js'
import { building } from '../../dom/text-runs.js'
import { warnOfPendingPlugins } from '../plugins/pending.js'
import { bindWithSchema, isNode, type NodeSchema } from './node-schema.js'

/** Binds at once. The promise is for the components and asynchronous handlers that this started. */
export type ApplyBindings = {
  /** Binds `root` and what is inside it, with the schema's bindings as well as those in the markup. */
  <T>(model: T | BindingContext<T>, schema: NodeSchema, root: Node, extendContext?: ExtendContext<T>): Promise<void>
  <T>(model?: T | BindingContext<T>, root?: Node | null, extendContext?: ExtendContext<T>): Promise<void>
}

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

/** An element's shadow root outlasts its views, each of which may be bound. */
function allowRebinding(root: unknown): void {
  const state = isNode(root) && root.nodeType === Node.DOCUMENT_FRAGMENT_NODE && findState(root)
  if (state) state._bound = false
}

function applyEitherForm(applyBindings: BindingFunctions['applyBindings'], values: unknown[]): void {
  const [model, second, third, ...rest] = values
  const apply = (...given: unknown[]): void => {
    Reflect.apply(applyBindings, undefined, given)
  }
  const lacksOnlyNode = !!second && values.length > 2 && typeof third !== 'function'
  const takesSchema = !isNode(second) && (isNode(third) || lacksOnlyNode)
  allowRebinding(takesSchema ? third : second)
  if (takesSchema) return bindWithSchema(second as NodeSchema, third as Node, () => apply(model, third, ...rest))
  if (isNode(second) && third && typeof third === 'object') {
    throw TypeError('elko: applyBindings takes a schema before the node, and only a function after it')
  }
  apply(...values)
}

export function withCompletion(applyBindings: BindingFunctions['applyBindings']): ApplyBindings {
  return (...values: unknown[]) => {
    warnOfPendingPlugins()
    let progress!: Progress
    const promise = new Promise<void>((resolve, reject) => {
      progress = { _unfinished: 1, _resolve: resolve, _reject: reject }
    })
    // An error is thrown where it happens too, so a caller that ignores the promise does not hear of it twice.
    promise.catch(() => {})
    during(progress, () => applyEitherForm(applyBindings, values))
    if (!--progress._unfinished) progress._resolve()
    return promise
  }
}
