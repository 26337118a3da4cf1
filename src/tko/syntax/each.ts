import { peekObservable } from '../../bindings/engine/collections.js'
import { bindingHandlers } from '../../bindings/engine/options.js'
import type { AllBindings, BindingHandler, BindingHandlers } from '../../bindings/engine/types.js'
import { unwrap } from '../../reactive/observable.js'
import { takeNamedTemplate } from '../handlers/named-rows.js'
import { isTko } from '../mode.js'

/** What `foreach` was given, in its long form. The list itself is left unread. */
export function listOptions(value: unknown): Record<string, unknown> {
  const given = peekObservable(value) as { length?: unknown } | undefined
  return given && typeof given.length !== 'number' ? (unwrap(value) as Record<string, unknown>) : { data: value }
}

/** What TKO also takes as bindings beside `foreach`. Knockout ignores these there, so they wait for the switch. */
const TKO_SIBLINGS = ['afterAdd', 'afterMove', 'afterRender', 'beforeMove', 'beforeRemove']
const SIBLINGS = ['as', 'noIndex', 'beforeQueueFlush', 'afterQueueFlush']

function withSiblings(valueAccessor: () => unknown, allBindings: AllBindings): () => unknown {
  // Plugins call handlers with fewer arguments.
  const names = (isTko ? [...SIBLINGS, ...TKO_SIBLINGS] : SIBLINGS).filter((name) => allBindings?.has?.(name))
  if (!names.length) return valueAccessor
  return () => ({
    ...Object.fromEntries(names.map((name) => [name, allBindings.get(name)])),
    // `foreach: items, as: 'item'` is TKO's alone, so it has TKO's meaning even without the switch.
    ...(!isTko && names.includes('as') && { noChildContext: true }),
    ...listOptions(valueAccessor()),
  })
}

/** Lets `foreach` take its options as bindings beside it, and its template by name. */
export function withListOptions(foreach: BindingHandlers['foreach']): BindingHandlers['foreach'] {
  return {
    ...foreach,
    init(element, valueAccessor, all, data, context) {
      const read = withSiblings(valueAccessor, all)
      // Kept for Knockout's handler, so that the expression runs no more often than it does there.
      const unread = [read()]
      takeNamedTemplate(element, listOptions(unread[0]), context)
      try {
        return foreach.init(element, () => (unread.length ? unread.pop() : read()), all, data, context)
      } finally {
        unread.pop()
      }
    },
    update: (element, value, all, ...rest) => foreach.update(element, withSiblings(value, all), all, ...rest),
  }
}

export const each: BindingHandler = {
  allowVirtualElements: true,
  init: (...values) => bindingHandlers.foreach.init(...values),
  update: (...values) => bindingHandlers.foreach.update(...values),
}
