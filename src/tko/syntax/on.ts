// `on.click: save(item)` evaluates its expression at the event, where `click` evaluates it to get a listener.
import { objectMap } from '../../bindings/engine/collections.js'
import { bindingHandlers } from '../../bindings/engine/options.js'
import type { BindingAccessors, BindingHandler } from '../../bindings/engine/types.js'
import type { Expression } from '../../bindings/parser/expressions.js'
import { parseObjectLiteral } from '../../bindings/parser/split.js'
import { isObservable } from '../../reactive/observable.js'
import { isObject } from '../../view/attributes.js'
import { isTko } from '../mode.js'
import { functionLiterals } from './grammar.js'

type Accessor = (() => unknown) & { _expression?: Expression }

/** The binding that a node's `on.…` bindings become. It is not `on`, which a page may use as an option. */
const LISTENERS = 'on:listeners'

function listenerFor(accessor: Accessor): (...values: unknown[]) => unknown {
  const { _expression: expression } = accessor
  // A listener that is named or written out can only be meant to be called. One that a call returns may not be.
  const namesListener = !expression || expression._key || functionLiterals.has(expression)
  return function (this: unknown, ...values) {
    const result = accessor()
    return namesListener && typeof result === 'function' && !isObservable(result) ? result.apply(this, values) : result
  }
}

/** The bindings that stand for `on.…`, from the accessor of each event. */
export function gatherListeners(accessors: BindingAccessors, plain: Accessor | undefined): BindingAccessors {
  const listeners = objectMap(accessors, listenerFor)
  return { on: plain ?? (() => listeners), [LISTENERS]: () => listeners }
}

export const on: BindingHandler = {
  allowVirtualElements: true,

  preprocess(value, _, addBinding) {
    if (!isTko || !/^\{[^]*\}$/.test(value ?? '')) return value ?? 'undefined'
    for (const { key, unknown, value: action } of parseObjectLiteral(value!)) {
      if (key ?? unknown) addBinding(`on.${key ?? unknown}`, action ?? unknown!)
    }
    return undefined
  },

  init(element, valueAccessor, ...rest) {
    if (rest[0].has(LISTENERS)) bindingHandlers.event.init(element, () => rest[0].get(LISTENERS), ...rest)
    // Without the switch a plain `on` is not even evaluated, since it is another binding's to read.
    else if (isTko && isObject(valueAccessor())) bindingHandlers.event.init(element, valueAccessor, ...rest)
  },
}
