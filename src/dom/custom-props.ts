// How JSX attributes reach custom elements, ours and other people's.
import { isObject, kebabCase } from '../view/attributes.js'
import { writeAttribute, writeProperty } from './writers.js'

/** Attributes of every element that are not spelled as their properties are. */
const GLOBAL_ATTRIBUTE = /-|^(tabindex|contenteditable|accesskey|inputmode|enterkeyhint|exportparts|item(prop|scope|type))$/

export function isCommonToAll(name: string): boolean {
  return name in HTMLElement.prototype || GLOBAL_ATTRIBUTE.test(name)
}

/** Whether a function given as `name` is itself the value, such as a formatter, and not a live value. */
export function takesFunction(element: Element, name: string): boolean {
  const observed = (element.constructor as { observedAttributes?: string[] }).observedAttributes
  return !isCommonToAll(name) && !observed?.includes(kebabCase(name)) && !observed?.includes(name.toLowerCase())
}

export function writeCustom(element: Element, name: string, value: unknown): void {
  const isRich = isObject(value) || typeof value === 'function'
  // An inherited property such as `title` or `draggable` would take null for "null", and "false" for true.
  const isInherited = name in HTMLElement.prototype && !Object.hasOwn(Object.getPrototypeOf(element), name)
  const hasCapital = /[A-Z]/.test(name)
  const isProperty = isInherited
    ? hasCapital && value != null
    : name in element || (hasCapital && !element.matches(':defined'))
  ;(isRich || isProperty ? writeProperty : writeAttribute)(element, name, value)
}
