import { peekObservable } from '../../bindings/engine/collections.js'
import { BindingContext } from '../../bindings/engine/context.js'
import type { BindingHandler, HandlerFunction, TwoWayAccessor } from '../../bindings/engine/types.js'
import type { Expression } from '../../bindings/parser/expressions.js'
import type { Scope } from '../../bindings/parser/scope.js'
import { outside } from '../../reactive/kernel/scope.js'
import { isObservable, isWritableObservable } from '../../reactive/observable.js'

export type { TwoWayAccessor }

interface Accessor {
  (...written: unknown[]): unknown
  /** For a parsed binding. */
  _expression?: Expression
  _scope?: Scope
  /** For a binding that the provider may find anew. */
  _latest?(): Accessor
}

/** Writes to the observable that a binding gives, or else to the property that it names. Returns what it gave. */
function writeThrough(given: Accessor, value: unknown, options?: { onlyIfChanged?: boolean }): unknown {
  const accessor = given._latest?.() ?? given
  const bound = outside(accessor)
  if (options?.onlyIfChanged && peekObservable(bound) === value) return bound
  if (isWritableObservable(bound)) bound(value)
  else if (isObservable(bound)) throw TypeError('elko: cannot write the value of a binding to a read-only observable')
  else if (accessor._expression) accessor._expression._writeBack?.(accessor._scope!, value)
  // A provider's own accessor may take the value.
  else accessor(value)
  return bound
}

export function twoWay<T>(accessor: () => T): TwoWayAccessor<T> {
  const readOrWrite = (...given: [unknown?, object?]): unknown => {
    // Knockout's `context.extend(valueAccessor)`, and a template's name, call it with a context.
    const isRead = !given.length || given.some((value) => value instanceof BindingContext)
    return isRead ? accessor() : writeThrough(accessor, given[0], given[1])
  }
  // Plugins read the binding's text from its `toString`.
  return Object.assign(readOrWrite, accessor) as TwoWayAccessor<T>
}

/** The built-in methods, which never write through their accessor, and so are spared the cost. */
const oneWay = new WeakSet<object>()

export function noteOneWayHandlers(handlers: BindingHandler[]): void {
  for (const { init, update } of handlers) for (const method of [init, update]) if (method) oneWay.add(method)
}

/** The handler to run on one node, whose `valueAccessor` can write. */
export function withTwoWayAccessor(handler: BindingHandler): BindingHandler {
  const { after, allowVirtualElements, init, update } = handler
  if ((!init || oneWay.has(init)) && (!update || oneWay.has(update))) return handler
  let shared: TwoWayAccessor | undefined
  const adapt = (method: HandlerFunction | undefined): HandlerFunction | undefined =>
    typeof method === 'function'
      ? (element, accessor, ...rest) => method(element, (shared ??= twoWay(accessor)), ...rest)
      : undefined
  return { after, allowVirtualElements, init: adapt(init), update: adapt(update) }
}
