import { peekObservable } from '../../bindings/engine/collections.js'
import { bindingHandlers } from '../../bindings/engine/options.js'
import type { AllBindings, BindingHandler, BindingHandlers } from '../../bindings/engine/types.js'
import { unwrap } from '../../reactive/observable.js'

/** What `foreach` was given, in its long form. The list itself is left unread. */
export function listOptions(value: unknown): Record<string, unknown> {
  const given = peekObservable(value) as { length?: unknown } | undefined
  return given && typeof given.length !== 'number' ? (unwrap(value) as Record<string, unknown>) : { data: value }
}

function withAlias(valueAccessor: () => unknown, allBindings: AllBindings): () => unknown {
  // Plugins call handlers with fewer arguments.
  if (!allBindings?.has?.('as')) return valueAccessor
  return () => ({ as: allBindings.get('as'), noChildContext: true, ...listOptions(valueAccessor()) })
}

/** Lets `foreach` take TKO's `foreach: items, as: 'item'`, which names the item and leaves `$data` as it is. */
export function withSiblingOptions(foreach: BindingHandlers['foreach']): BindingHandlers['foreach'] {
  return {
    ...foreach,
    init: (element, value, all, ...rest) => foreach.init(element, withAlias(value, all), all, ...rest),
    update: (element, value, all, ...rest) => foreach.update(element, withAlias(value, all), all, ...rest),
  }
}

export const each: BindingHandler = {
  allowVirtualElements: true,
  init: (...values) => bindingHandlers.foreach.init(...values),
  update: (...values) => bindingHandlers.foreach.update(...values),
}
