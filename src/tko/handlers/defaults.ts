// The page-wide options that stand in for what one binding leaves unsaid.
import { peekObservable } from '../../bindings/engine/collections.js'
import { options } from '../../bindings/engine/options.js'
import type { AllBindings, BindingHandlers } from '../../bindings/engine/types.js'
import { unwrap } from '../../reactive/observable.js'
import { isObject } from '../../view/attributes.js'

function withoutChildContext(allBindings: AllBindings): AllBindings {
  const get = (name: string): unknown => allBindings.get(name) ?? (name === 'noChildContext' || undefined)
  return Object.assign(() => allBindings(), allBindings, { get })
}

/** For `with` and `using`, whose `as` is a binding beside them. */
export function withAliasDefault(handler: BindingHandlers['with']): BindingHandlers['with'] {
  return {
    ...handler,
    init: (element, value, all, ...rest) =>
      handler.init(element, value, options.createChildContextWithAs ? all : withoutChildContext(all), ...rest),
  }
}

function completed(value: unknown): unknown {
  if ((options.createChildContextWithAs && !options.includeDestroyed) || !isObject(peekObservable(value))) return value
  const given = unwrap(value) as Record<string, unknown>
  return {
    __proto__: given,
    ...given,
    noChildContext: given.noChildContext ?? !options.createChildContextWithAs,
    includeDestroyed: given.includeDestroyed ?? (options.includeDestroyed || undefined),
  }
}

/** `foreach` goes through `template` too. */
export function withTemplateDefaults(template: BindingHandlers['template']): BindingHandlers['template'] {
  return {
    ...template,
    update: (element, value, ...rest) => template.update(element, () => completed(value()), ...rest),
  }
}
