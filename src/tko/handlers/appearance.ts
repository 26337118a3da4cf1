import { bindingHandlers } from '../../bindings/engine/options.js'
import type { BindingHandlers } from '../../bindings/engine/types.js'
import { unwrap } from '../../reactive/observable.js'
import { isObject } from '../../view/attributes.js'
import { isTko } from '../mode.js'

/** An object that knows how to be text, as an array does, still gives class names. */
function isClassMap(value: unknown): boolean {
  return isObject(value) && (value.toString ?? Object.prototype.toString) === Object.prototype.toString
}

/** Lets `class` take an object, as `css` does. */
export function withClassMaps(handler: BindingHandlers['class']): BindingHandlers['class'] {
  return {
    ...handler,
    update(element, valueAccessor, ...rest) {
      const value = unwrap(valueAccessor())
      const isMap = isClassMap(value)
      handler.update(element, () => (isMap ? '' : value), ...rest)
      if (isMap) bindingHandlers.css.update(element, () => value, ...rest)
    },
  }
}

/** Under the switch, `html` calls a function for its markup. */
export function withMarkupFunctions(html: BindingHandlers['html']): BindingHandlers['html'] {
  const called = (value: unknown): unknown => (isTko && typeof value === 'function' ? value() : value)
  return { ...html, update: (element, value, ...rest) => html.update(element, () => called(value()), ...rest) }
}
