import { Owner } from '../reactive/kernel/owner.js'
import { within } from '../reactive/kernel/scope.js'
import { readLive } from '../reactive/live.js'
import { isObservable } from '../reactive/observable.js'
import { classText, isObject, isStateProperty, kebabCase, resolve } from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { bind, type Write } from './binding.js'
import { isCommonToAll, takesFunction, untilDefined, writeCustom } from './custom-props.js'
import { Listener } from './listen.js'
import { bindBothWays, whenOptionsChange } from './two-way.js'
import { readStyle, writeAttribute, writeClass, writeProperty, writeState, writeStyle } from './writers.js'

/** On a custom element: an owner that is disposed with the view that made the element. */
export const CREATOR = Symbol()

export interface Created {
  [CREATOR]?: Owner
}

function listen(element: Element, name: string, handle: (event: Event) => unknown, owner: Owner): void {
  const listener = new Listener(handle, owner)
  const type = name.slice(2)
  if (type[0] === ':') {
    element.addEventListener(type.slice(1), listener)
  } else {
    element.addEventListener(type.toLowerCase(), listener)
    if (element.localName.includes('-')) element.addEventListener(kebabCase(type), listener)
  }
}

function apply(element: Element, name: string, value: unknown, write: Write<unknown>, owner: Owner): void {
  const isCustom = element.localName.includes('-')
  if (typeof value !== 'function') {
    write(element, name, value, undefined)
  } else if (!isCustom || write === writeAttribute || !takesFunction(element, name)) {
    bind(element, name, value, resolve, write, owner)
  } else if (isObservable(value)) {
    // Read once only, because what it holds may be a function too.
    bind(element, name, value, readLive, write, owner)
  } else {
    write(element, name, value, undefined)
  }
}

function applyCustom(element: Element, name: string, value: unknown, owner: Owner): void {
  const mayBeListener = name.startsWith('on') && !(name in element)
  const dependsOnDefinition = typeof value === 'function' || value === false || mayBeListener
  if (dependsOnDefinition && !element.matches(':defined')) {
    const lasting = owner
    owner = untilDefined(element, lasting, () => applyCustom(element, name, value, lasting))
  }
  if (mayBeListener && typeof value === 'function' && !isObservable(value)) listen(element, name, value as () => void, owner)
  else apply(element, name, value, writeCustom, owner)
}

/**
 * Applies what does not need the element's children. Returns a function for the rest, if there is any:
 * a select needs its options before its value, and a range its bounds.
 */
export function applyProps(element: Element, props: Props, owner: Owner): (() => void) | undefined {
  const tag = element.localName
  const isCustom = tag.includes('-')
  let late: string[] | undefined
  if (isCustom) (element as Created)[CREATOR] = new Owner(owner)
  for (const name in props) {
    const value = props[name]
    if (name === 'children' || (name === 'key' && !isCustom)) continue
    if (name === 'class') {
      if (typeof value === 'function' || isObject(value)) bind(element, name, value, classText, writeClass, owner)
      else writeAttribute(element, name, classText(value) || null)
    } else if (name === 'style') {
      bind(element, name, value, readStyle, writeStyle, owner)
    } else if (name.startsWith('on') && (!isCustom || /^on[A-Z:]/.test(name) || isCommonToAll(name))) {
      if (typeof value === 'function') listen(element, name, value as () => void, owner)
      else if (value) writeAttribute(element, name, `${value}`)
    } else if (name === 'ref' || name.startsWith('bind:') || (!isCustom && isStateProperty(tag, name))) {
      ;(late ??= []).push(name)
    } else if (/^(prop|attr):/.test(name)) {
      apply(element, name.slice(5), value, name[0] === 'p' ? writeProperty : writeAttribute, owner)
    } else if (isCustom) {
      applyCustom(element, name, value, owner)
    } else {
      apply(element, name, value, writeAttribute, owner)
    }
  }
  return late && (() => applyLate(element, props, late, owner))
}

function applyLate(element: Element, props: Props, names: string[], owner: Owner): void {
  for (const name of names) if (name !== 'ref' && name[4] !== ':') apply(element, name, props[name], writeState, owner)
  for (const name of names) if (name[4] === ':') bindBothWays(element, name.slice(5), props, owner)
  if (element.localName === 'select' && 'value' in props) {
    whenOptionsChange(element, owner, () => writeState(element, 'value', resolve(props.value)))
  }
  if (props.ref) {
    if (typeof props.ref !== 'function') throw TypeError(`elko: ref on <${element.localName}> needs a function`)
    within(undefined, owner, props.ref as (element: Element) => void, element)
  }
}
