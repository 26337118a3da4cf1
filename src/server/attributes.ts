// The server's counterpart of dom/props.ts.
import { isObservable } from '../reactive/observable.js'
import {
  attributeText, classText, GLOBAL_ATTRIBUTE, isObject, resolveAttribute, styleDeclarations,
} from '../view/attributes.js'
import { isOneValue } from '../view/css-syntax.js'
import { attributeName, lowerCase } from '../view/names.js'
import { attribute } from './escape.js'

export type Attributes = Map<string, string | null | undefined>

/** Text that the author wrote in a template's own markup, and so needs no check. */
export class Fixed {
  readonly _text: string

  constructor(text: string) {
    this._text = text
  }
}

function styleText(source: unknown): string {
  const style = resolveAttribute(source)
  if (!isObject(style)) return typeof style === 'string' ? style : ''
  return [...styleDeclarations(style)]
    .filter(([name, value]) => /^[-\w\x80-\uFFFF]+$/.test(name) && isOneValue(name, value))
    .map(([name, value]) => `${name}: ${value};`)
    .join(' ')
}

function set(attributes: Attributes, name: string, value: unknown, namespace: string | undefined): void {
  // Of two names that differ only in case a browser keeps the last, and the parser the first.
  const key = namespace ? attributeName(name) : /[A-Z]/.test(name) ? lowerCase(name) : name
  attributes.set(key, value instanceof Fixed ? value._text : attributeText(key, value))
}

/** Adds the attribute that a JSX attribute comes to, if it comes to one. */
export function addAttribute(
  attributes: Attributes,
  name: string,
  value: unknown,
  isCustom: boolean,
  namespace?: string,
): void {
  if (name === 'class') {
    attributes.set(name, classText(value) || null)
  } else if (name === 'style') {
    attributes.set(name, styleText(value) || null)
  } else if (name.startsWith('attr:')) {
    set(attributes, name.slice(5), resolveAttribute(value), namespace)
  } else if (name.startsWith('on') && (!isCustom || typeof value === 'function' || /^on[A-Z:]/.test(name))) {
    if (value && typeof value !== 'function') set(attributes, name, `${value}`, namespace)
  } else if (!/^(children$|ref$|prop:|bind:)/.test(name)) {
    // A plain function on a custom element may be a property's value, and is then not ours to call.
    if (isCustom && typeof value === 'function' && !isObservable(value) && !isGlobalAttribute(name)) return
    const resolved = resolveAttribute(value)
    if (isCustom ? !isObject(resolved) : name !== 'key') set(attributes, name, resolved, namespace)
  }
}

export function isGlobalAttribute(name: string): boolean {
  return GLOBAL_ATTRIBUTE.test(name) || /^(id|title|lang|dir|hidden|inert|role|slot|part|popover|draggable)$/.test(name)
}

export function serialize(attributes: Attributes): string {
  let markup = ''
  for (const [name, text] of attributes) markup += attribute(name, text)
  return markup
}
