// The ways in which a value reaches an element. A form is given to them unmasked.
import {
  type AttributeText, attributeText, defuse, isObject, resolveAttribute, styleDeclarations, toText,
} from '../view/attributes.js'
import { attributeName, isCustomTag } from '../view/names.js'

/** By prefix, the namespaces that the parser gives attributes in SVG and MathML. */
const NAMESPACES: Record<string, string> = { xlink: '1999/xlink', xml: 'XML/1998/namespace', xmlns: '2000/xmlns/' }

type Style = Map<string, string> | string

/** For a text that has passed the checks. */
export function setAttribute(element: Element, name: string, text: AttributeText): void {
  if (text == null) element.removeAttribute(name)
  // Writing the same text again would reload a frame, or restart a video.
  else if (element.getAttribute(name) !== text) element.setAttribute(name, text)
}

/** The prefix of `name`, if that has a namespace in SVG and MathML. */
export function namespacePrefixOf(name: string): string | undefined {
  return name.startsWith('x') ? /^(xlink(?=:)|xml(?=:)|xmlns(?=$|:xlink))/.exec(name)?.[0] : undefined
}

export function writeAttribute(element: Element, givenName: string, value: unknown): void {
  const name = attributeName(givenName)
  const text = attributeText(name, value)
  const prefix = namespacePrefixOf(name)
  if (!prefix || text == null || element.namespaceURI!.endsWith('html')) setAttribute(element, name, text)
  else if (element.getAttribute(name) !== text) {
    element.setAttributeNS(`http://www.w3.org/${NAMESPACES[prefix]}`, name, text)
  }
}

export function writeProperty(element: Element, name: string, value: unknown): void {
  const takesText = !isCustomTag(element.localName) && typeof Reflect.get(element, name) === 'string'
  const safe = defuse(name, takesText ? toText(value ?? '') : value)
  // Not by writing "", which a policy of trusted types refuses.
  if (name === 'innerHTML' && !safe) element.replaceChildren()
  // A refused address must not become the relative address "undefined".
  else if (safe === undefined && (takesText || value !== undefined)) element.removeAttribute(name)
  else if (!Reflect.set(element, name, safe)) writeAttribute(element, name, safe)
}

/** `value`, `checked` and the like. An equal value is not written, because that would move the caret. */
export function writeState(element: Element, name: string, value: unknown): void {
  if (/value$/i.test(name)) value = value == null || value === false ? '' : String(value)
  else if (value == null && typeof Reflect.get(element, name) === 'number') return
  // A checkbox reads "on" before it has any value.
  if (Reflect.get(element, name) !== value || value === 'on') Reflect.set(element, name, value)
}

/** Leaves alone the classes that other code has added. */
export function writeClass(element: Element, name: string, text: string, previous: string | undefined): void {
  if (text === (previous ?? '')) return
  const current = previous !== undefined && element.getAttribute(name)
  if (current && current !== previous) {
    const ours = `${previous} ${text}`.split(/\s+/)
    text = [text, ...[...element.classList].filter((token) => !ours.includes(token))].join(' ').trim()
  }
  if (!text) element.removeAttribute(name)
  // The property is faster, but an SVG element's is read-only.
  else if (element instanceof HTMLElement) element.className = text
  else element.setAttribute(name, text)
}

export function readStyle(source: unknown): Style {
  const style = resolveAttribute(source)
  return isObject(style) ? styleDeclarations(style) : typeof style === 'string' ? style : ''
}

/** A browser would close a last string or bracket itself, where a server has to leave the declaration out. */
function isLeftOpen(value: string): boolean {
  // The false condition counts unless the value swallows it. happy-dom says yes to any.
  return /["'(/\\]/.test(value) && !!globalThis.CSS?.supports(`(--a:${value} ) and (a:a)`) && !CSS.supports('(a:a)')
}

/** Goes through the style object, because a strict content security policy refuses the attribute. */
export function writeStyle(element: Element, name: string, next: Style, previous: Style | undefined): void {
  const { style } = element as HTMLElement
  if (typeof next === 'string') {
    style.cssText = next
  } else {
    if (typeof previous === 'string') style.cssText = ''
    // Also those that change, because an invalid value would leave the old one in place.
    else previous?.forEach((value, property) => next.get(property) === value || style.removeProperty(property))
    next.forEach((value, property) => {
      const [plain, important] = value.split(/! *(?=important *$)/i)
      if (!isLeftOpen(value)) style.setProperty(property, plain!, important?.trim())
    })
  }
  // Asked first, because some engines create the attribute lazily, and would do so after its removal.
  if (!style.length && element.hasAttribute(name)) element.removeAttribute(name)
}
