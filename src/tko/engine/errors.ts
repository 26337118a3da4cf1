// Under the switch `options.onError` takes the errors of bindings, where Knockout's only hears of some.
import type { DefinitionCallback } from '../../bindings/components/definitions.js'
import type { BindingContext } from '../../bindings/engine/context.js'
import { options } from '../../bindings/engine/options.js'
import type { BindingHandler, HandlerFunction } from '../../bindings/engine/types.js'
import { Watcher } from '../../bindings/engine/watcher.js'
import { contextFor } from '../../bindings/nodes/state.js'
import { listenForAsyncErrors } from '../../reactive/extenders/async-errors.js'
import { UNEVALUATED } from '../../reactive/kernel/flags.js'
import { outside } from '../../reactive/kernel/scope.js'
import { isTko } from '../mode.js'

/** What `onError` has thrown, while that is on its way out through the enclosing bindings. */
const escaping = new Set<unknown>()

/** TKO's `onError` is never empty, so a page may call the one that it replaces. */
function throwAgain(error: unknown): never {
  throw error
}

function handOver(error: unknown): boolean {
  const { onError } = options
  if (!isTko || !onError || onError === throwAgain || escaping.has(error)) return false
  try {
    outside(() => onError(error))
  } catch (thrown) {
    escaping.add(thrown)
    queueMicrotask(() => escaping.clear())
    throw thrown
  }
  return true
}

export function takeError(error: unknown, element?: Node, bindingContext?: BindingContext, name?: string): boolean {
  if (options.debug) console.error('elko: a binding failed', element, bindingContext)
  if (isTko && error instanceof Error && !escaping.has(error)) {
    for (const [key, value] of Object.entries({ element, bindingContext, bindingKey: name })) {
      Reflect.defineProperty(error, key, { value, writable: true, configurable: true })
    }
  }
  return handOver(error)
}

/** The bindings that decide whether their content shows, each with the value for which it does not. */
const HIDING: Record<string, boolean> = { if: false, with: false, foreach: false, each: false, ifnot: true, unless: true }

/**
 * The handler to run on one node. While the value of such a binding throws, its content is hidden. Otherwise the walk
 * would go on into that content, and bind it in the wrong context.
 */
export function hidingOnError(name: string, handler: BindingHandler): BindingHandler {
  if (!Object.hasOwn(HIDING, name) || !options.onError || options.onError === throwAgain) return handler
  let isFailing = false
  const adapt = (method: HandlerFunction | undefined): HandlerFunction | undefined =>
    method && ((element, accessor, allBindings, data, context) => {
      const read = (): unknown => {
        try {
          const value = accessor()
          isFailing = false
          return value
        } catch (error) {
          // One fault is read several times.
          isFailing ||= takeError(error, element, context, name)
          if (!isFailing) throw error
          return HIDING[name]
        }
      }
      return method(element, Object.assign(read, accessor), allBindings, data, context)
    })
  const { after, allowVirtualElements, init, update } = handler
  return { after, allowVirtualElements, init: adapt(init), update: adapt(update) }
}

/** A component may be shown long after its binding has returned. */
export function takingErrors(element: Node, show: DefinitionCallback): DefinitionCallback {
  return (definition) => {
    try {
      show(definition)
    } catch (error) {
      if (!isTko || !takeError(error, element, contextFor(element), 'component')) throw error
    }
  }
}

/** Has `onError` take the errors of updates, listeners and tasks too. */
export function takeLaterErrors(): void {
  options.onError ??= throwAgain
  listenForAsyncErrors(handOver)
  const { _evaluate: evaluate } = Watcher.prototype
  Watcher.prototype._evaluate = function (): void {
    // The first run is part of applying the binding, whose error the engine reports, with the binding's name.
    if (this._flags & UNEVALUATED) return evaluate.call(this)
    const { _node: node } = this
    try {
      evaluate.call(this)
    } catch (error) {
      if (!takeError(error, node, node && contextFor(node))) throw error
    }
  }
}
