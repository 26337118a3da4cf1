import { unmasked } from '../../lifecycle/unmasked.js'
import { unwrap } from '../../reactive/observable.js'
import { objectForEach } from '../engine/collections.js'
import { bindingHandlers } from '../engine/options.js'
import type { BindingHandler } from '../engine/types.js'
import { pageJQuery } from '../nodes/jquery.js'
import { checkWritable } from '../parser/guard.js'
import { controlsDescendants } from './controls.js'
import { setHtml, setTextContent, toggleDomNodeCssClass } from './utils.js'

/** The classes that `class` last wrote. They outlast a cleaning, as the classes themselves do. */
const writtenClasses = new WeakMap<Element, string>()

function showing(write: (element: HTMLElement, value: unknown) => void): BindingHandler {
  return { update: (element, valueAccessor) => write(element, unwrap(valueAccessor())) }
}

function showingEach(write: (element: HTMLElement, name: string, value: unknown) => void): BindingHandler {
  return showing((element, entries) => {
    if (typeof entries === 'object') objectForEach(entries, (name, value) => write(element, name, unwrap(value)))
  })
}

/** Goes through the registered handler, so that a page which wraps one changes both. */
function opposite(name: 'enable' | 'visible'): BindingHandler {
  return {
    update: (element, valueAccessor, ...rest) =>
      bindingHandlers[name].update(element, () => !unwrap(valueAccessor()), ...rest),
  }
}

function setVisible(element: HTMLElement, visible: unknown): void {
  const { style } = unmasked(element)
  if (!visible) style.display = 'none'
  else if (style.display === 'none') style.display = ''
}

function setEnabled(element: HTMLElement & { disabled?: boolean }, enabled: unknown): void {
  if (enabled && element.disabled) unmasked(element).removeAttribute('disabled')
  if (!enabled === !!element.disabled) return
  // On a custom element the property may not follow the attribute.
  if (!enabled || unmasked(element).localName.includes('-')) element.disabled = !enabled
}

function setClasses(element: HTMLElement, value: unknown): void {
  const names = String(value ?? '')
  toggleDomNodeCssClass(element, writtenClasses.get(element), false)
  writtenClasses.set(element, names)
  toggleDomNodeCssClass(element, names, true)
}

function setCss(element: HTMLElement, value: unknown): void {
  if (!value || typeof value !== 'object') setClasses(element, value)
  else objectForEach(value, (names, present) => toggleDomNodeCssClass(element, names, unwrap(present)))
}

function setStyle(element: HTMLElement, name: string, given: unknown): void {
  const value = (given == null || given === false ? '' : given) as string
  const jQuery = pageJQuery()
  if (name.startsWith('--')) return unmasked(element).style.setProperty(name, value)
  if (jQuery) return void jQuery(element).css(name, value)
  const style = unmasked(element).style as unknown as Record<string, string>
  const property = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())
  const before = style[property]
  style[property] = value
  // A bare number that the browser refused is a length.
  if (value !== before && style[property] === before && !isNaN(+value)) style[property] = `${value}px`
}

function setAttribute(element: HTMLElement, name: string, value: unknown): void {
  const colon = name.indexOf(':')
  const namespace = colon > 0 && unmasked(element).lookupNamespaceURI(name.slice(0, colon))
  const isAbsent = value == null || value === false
  if (isAbsent) unmasked(element).removeAttribute(name)
  else if (namespace) unmasked(element).setAttributeNS(namespace, name, value as string)
  else unmasked(element).setAttribute(name, value as string)
  // Knockout sets the property too, so a field with no name is left with an empty one.
  if (name === 'name') Reflect.set(unmasked(element), name, isAbsent ? '' : String(value))
}

function setProperty(element: HTMLElement, name: string, value: unknown): void {
  checkWritable(element, name)
  const members = unmasked(element)
  // An object may have been changed in place, so it is always handed over again.
  if (typeof value === 'object' || Reflect.get(members, name) !== value) Object.assign(members, { [name]: value })
}

export const appearanceHandlers: Record<string, BindingHandler> = {
  text: { init: controlsDescendants, update: (element, valueAccessor) => setTextContent(element, valueAccessor()) },
  html: { init: controlsDescendants, update: (element, valueAccessor) => setHtml(element, valueAccessor()) },
  visible: showing(setVisible),
  hidden: opposite('visible'),
  enable: showing(setEnabled),
  disable: opposite('enable'),
  class: showing(setClasses),
  css: showing(setCss),
  style: showingEach(setStyle),
  attr: showingEach(setAttribute),
  prop: showingEach(setProperty),
}
