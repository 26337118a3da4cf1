// How JSX attributes reach custom elements, ours and other people's, and the properties of any element.
import { addCleanUp, Owner } from '../reactive/kernel/owner.js'
import { readLive } from '../reactive/live.js'
import { isObservable } from '../reactive/observable.js'
import { GLOBAL_ATTRIBUTE, isObject, kebabCase, resolve } from '../view/attributes.js'
import { settled } from '../view/hooks.js'
import { isCustomTag, withoutPrefix } from '../view/names.js'
import { followAsAttribute } from './attribute-rules.js'
import { bind, type Write } from './binding.js'
import { applyCustomListener } from './listen.js'
import { writeAttribute, writeProperty } from './writers.js'

function isCommonToAll(name: string): boolean {
  return name in HTMLElement.prototype || GLOBAL_ATTRIBUTE.test(name)
}

/** Whether a function given as `name` is itself the value, such as a formatter, and not a live value. */
function takesFunction(element: Element, name: string): boolean {
  const observed = (element.constructor as { observedAttributes?: string[] }).observedAttributes
  return !isCommonToAll(name) && !observed?.includes(kebabCase(name)) && !observed?.includes(name.toLowerCase())
}

function writeCustom(element: Element, name: string, value: unknown): void {
  const isRich = isObject(value) || typeof value === 'function'
  // An inherited property such as `title` or `draggable` would take null for "null", and "false" for true.
  const isInherited =
    name in HTMLElement.prototype &&
    !(Object.hasOwn(Object.getPrototypeOf(element), name) && element.matches(':defined'))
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
function untilDefined(element: Element, owner: Owner, then: () => void): Owner {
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

function followAsProperty(element: Element, name: string, value: unknown, write: Write<unknown>, owner: Owner): void {
  if (typeof value !== 'function') {
    write(element, name, value, undefined)
  } else if (!isCustomTag(element.localName) || !takesFunction(element, name)) {
    bind(element, name, value, resolve, write, owner)
  } else if (isObservable(value)) {
    // It is read only once, because what it holds may be a function too.
    bind(element, name, value, readLive, write, owner)
  } else {
    write(element, name, value, undefined)
  }
}

/** `prop:name`. */
export function applyForcedProperty(element: Element, name: string, value: unknown, owner: Owner): void {
  followAsProperty(element, withoutPrefix(name), value, writeProperty, owner)
}

/** For a name that the element's definition may make a property, an attribute or, if it is like `onrated`, an event. */
export function applyCustom(element: Element, name: string, value: unknown, owner: Owner): void {
  const startsLikeListener = name.startsWith('on')
  if (startsLikeListener && isCommonToAll(name)) return applyCustomListener(element, name, value, owner)

  const isFunction = typeof value === 'function'
  const mayBeListener = startsLikeListener && !(name in element)
  const isProvisional = (isFunction || value === false || mayBeListener) && !element.matches(':defined')
  const scope = isProvisional ? untilDefined(element, owner, () => applyCustom(element, name, value, owner)) : owner
  if (mayBeListener && isFunction && !isObservable(value)) applyCustomListener(element, name, value, scope)
  // The two differ for such a name only where attributes wait for promises.
  else if (settled && isCommonToAll(name)) followAsAttribute(element, name, value, writeCustom, scope)
  else followAsProperty(element, name, value, writeCustom, scope)
}
