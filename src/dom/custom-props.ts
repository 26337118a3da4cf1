// How JSX attributes reach custom elements, ours and other people's.
import { addCleanUp, Owner } from '../reactive/kernel/owner.js'
import { GLOBAL_ATTRIBUTE, isObject, kebabCase } from '../view/attributes.js'
import { writeAttribute, writeProperty } from './writers.js'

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
  const isInherited =
    name in HTMLElement.prototype && !(Object.hasOwn(Object.getPrototypeOf(element), name) && element.matches(':defined'))
  const hasCapital = /[A-Z]/.test(name)
  // One that is the element's content has no attribute to remove.
  const isContent = /^(inner[HT]|textC)/.test(name)
  if (isContent) value ??= ''
  const isProperty = isInherited
    ? hasCapital && value != null
    : name in element || (hasCapital && !element.matches(':defined'))
  ;(isRich || isProperty ? writeProperty : writeAttribute)(element, name, value)
}

interface Pending {
  _then?: (() => void) | undefined
}

/** Returns an owner that lasts until the element is defined. `then` is called after that. */
export function untilDefined(element: Element, owner: Owner, then: () => void): Owner {
  const scope = new Owner(owner)
  const pending: Pending = {
    _then() {
      if (!element.isConnected) customElements.upgrade(element)
      if (!element.matches(':defined')) return
      scope.dispose()
      then()
    },
  }
  addCleanUp(scope, () => (pending._then = undefined))
  awaitDefinition(element.localName, pending)
  return scope
}

// A function of its own, so that a tag which is never defined keeps no element alive.
function awaitDefinition(tag: string, pending: Pending): void {
  customElements.whenDefined(tag).then(() => pending._then?.())
}
