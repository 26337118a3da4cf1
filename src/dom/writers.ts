// The ways in which a value reaches an element.
import { attributeText, defuse, isObject, resolve, styleDeclarations, toText } from '../view/attributes.js'

const XLINK = 'http://www.w3.org/1999/xlink'

type Style = Map<string, string> | string

export function writeAttribute(element: Element, name: string, value: unknown): void {
  const text = attributeText(name, value)
  if (text == null) element.removeAttribute(name)
  // Writing the same text again would reload a frame, or restart a video.
  else if (element.getAttribute(name) === text) return
  else if (name.startsWith('xlink:')) element.setAttributeNS(XLINK, name, text)
  else element.setAttribute(name, text)
}

export function writeProperty(element: Element, name: string, value: unknown): void {
  const takesText = !element.localName.includes('-') && typeof Reflect.get(element, name) === 'string'
  const safe = defuse(name, takesText ? toText(value ?? '') : value)
  // A refused address must not become the relative address "undefined".
  if (safe === undefined && value !== undefined) element.removeAttribute(name)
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
  const style = resolve(source)
  return isObject(style) ? styleDeclarations(style) : typeof style === 'string' ? style : ''
}

/** Goes through the style object, because a strict content security policy refuses the attribute. */
export function writeStyle(element: Element, name: string, next: Style, previous: Style | undefined): void {
  const { style } = element as HTMLElement
  if (typeof next === 'string') {
    style.cssText = next
  } else {
    if (typeof previous === 'string') style.cssText = ''
    else previous?.forEach((_, property) => next.has(property) || style.removeProperty(property))
    next.forEach((value, property) => {
      const [plain, important] = value.split(/!(?=important$)/)
      style.setProperty(property, plain!, important)
    })
  }
  // Asked first, because some engines create the attribute lazily, and would do so after its removal.
  if (!style.length && element.hasAttribute(name)) element.removeAttribute(name)
}
