import { unmasked } from '../lifecycle/unmasked.js'
import { DEV } from '../reactive/dev.js'
import { Owner } from '../reactive/kernel/owner.js'
import { within } from '../reactive/kernel/scope.js'
import { readLive } from '../reactive/live.js'
import { isObservable } from '../reactive/observable.js'
import {
  classText, isAwaited, isObject, isStateProperty, kebabCase, resolve, resolveAttribute,
} from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { settled } from '../view/hooks.js'
import { warnIfMisnamed } from '../view/misnamed.js'
import { bind, type Write } from './binding.js'
import { isCommonToAll, takesFunction, untilDefined, writeCustom } from './custom-props.js'
import { Listener } from './listen.js'
import { writeOptionValue } from './select.js'
import { applyState } from './state.js'
import { bindBothWays } from './two-way.js'
import { readStyle, writeAttribute, writeClass, writeProperty, writeStyle } from './writers.js'

/** On a custom element: an owner that is disposed with the view that made the element. */
export const CREATOR = Symbol()

export interface Created {
  [CREATOR]?: Owner
}

/** By prop, its event's name. The same string each time is one that the browser has already looked up. */
const eventTypes = new Map<string, string>()

function listen(
  element: Element,
  name: string,
  handle: (event: Event) => unknown,
  owner: Owner,
  isCustom: boolean,
): void {
  const listener = new Listener(handle, owner)
  let type = eventTypes.get(name)
  if (!type) eventTypes.set(name, (type = name[2] === ':' ? name.slice(3) : name.slice(2).toLowerCase()))
  element.addEventListener(type, listener)
  if (isCustom && name[2] !== ':') element.addEventListener(kebabCase(name.slice(2)), listener)
}

export function isTwoWay(name: string): boolean {
  return name.startsWith('bind:')
}

function isAttribute(name: string, write: Write<unknown>): boolean {
  return write === writeCustom ? isCommonToAll(name) : write !== writeProperty
}

function apply(element: Element, name: string, value: unknown, write: Write<unknown>, owner: Owner): void {
  if (settled && (typeof value === 'function' || isAwaited(value)) && isAttribute(name, write)) {
    return bind(element, name, value, resolveAttribute, write, owner)
  }
  const isValue = typeof value !== 'function'
  const isOwn = !isValue && write !== writeAttribute && element.localName.includes('-') && takesFunction(element, name)
  if (isValue || (isOwn && !isObservable(value))) write(element, name, value, undefined)
  // For such a property an observable is read only once, because what it holds may be a function too.
  else bind(element, name, value, isOwn ? readLive : resolve, write, owner)
}

function applyCustom(element: Element, name: string, value: unknown, owner: Owner): void {
  const mayBeListener = name.startsWith('on') && !(name in element)
  const dependsOnDefinition = typeof value === 'function' || value === false || mayBeListener
  if (dependsOnDefinition && !element.matches(':defined')) {
    const lasting = owner
    owner = untilDefined(element, lasting, () => applyCustom(element, name, value, lasting))
  }
  if (mayBeListener && typeof value === 'function' && !isObservable(value))
    listen(element, name, value as () => void, owner, true)
  else apply(element, name, value, writeCustom, owner)
}

/** Applies one prop, unless it has to wait for the element's children: then it returns true. `element` is unmasked. */
export function applyProp(element: Element, tag: string, name: string, value: unknown, owner: Owner): boolean | void {
  const isCustom = tag.includes('-')
  if (DEV) warnIfMisnamed(tag, name)
  if (name === 'class') {
    if (typeof value === 'function' || isObject(value)) bind(element, name, value, classText, writeClass, owner)
    else writeClass(element, name, classText(value), undefined)
  } else if (name === 'style') {
    bind(element, name, value, readStyle, writeStyle, owner)
  } else if (name.startsWith('on') && (!isCustom || /^on[A-Z:]/.test(name) || isCommonToAll(name))) {
    if (typeof value === 'function') listen(element, name, value as () => void, owner, isCustom)
    else if (value) writeAttribute(element, name, `${value}`)
  } else if (name === 'ref' || isTwoWay(name) || (!isCustom && isStateProperty(tag, name))) {
    return true
  } else if (/^(prop|attr):/.test(name)) {
    apply(element, name.slice(5), value, name[0] === 'p' ? writeProperty : writeAttribute, owner)
  } else if (isCustom) {
    applyCustom(element, name, value, owner)
  } else if (name !== 'key') {
    apply(element, name, value, tag === 'option' && name === 'value' ? writeOptionValue : writeAttribute, owner)
  }
}

/** A select needs its options before its value, and a range its bounds. */
export function applyLate(node: Element, props: Props, names: string[], owner: Owner): void {
  const element = unmasked(node)
  for (const name of names) if (name !== 'ref' && !isTwoWay(name)) applyState(element, name, props, owner)
  for (const name of names) if (isTwoWay(name)) bindBothWays(element, name.slice('bind:'.length), props, owner)
  if (props.ref) {
    if (typeof props.ref !== 'function') throw TypeError(`elko: ref on <${element.localName}> needs a function`)
    within(undefined, owner, props.ref as (element: Element) => void, node)
  }
}
