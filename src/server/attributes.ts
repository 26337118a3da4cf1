// The server's counterpart of dom/props.ts.
import { isObservable } from '../reactive/observable.js'
import { attributeText, classText, GLOBAL_ATTRIBUTE, isObject, resolve, styleDeclarations } from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { attribute } from './escape.js'

export type Attributes = Map<string, string | null | undefined>

/** Whether `value` stays within one declaration. A browser refuses one that does not, and so must markup. */
function isOneValue(value: string): boolean {
  const bare = value.replace(/\\.|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|url\([^"'()\\\s]*\)|\/\*.*?\*\//gis, '_')
  let depth = 0
  for (const character of bare) if ((depth += +'(['.includes(character) - +')]'.includes(character)) < 0) return false
  return !depth && !/[;{}"'\\]|\/\*/.test(bare)
}

function styleText(source: unknown): string {
  const style = resolve(source)
  if (!isObject(style)) return typeof style === 'string' ? style : ''
  return [...styleDeclarations(style)]
    .filter(([name, value]) => /^[-\w\x80-\uFFFF]+$/.test(name) && isOneValue(value))
    .map(([name, value]) => `${name}: ${value};`)
    .join(' ')
}

/** Adds the attribute that a JSX attribute comes to, if it comes to one. */
export function addAttribute(attributes: Attributes, name: string, value: unknown, isCustom: boolean): void {
  if (name === 'class') {
    attributes.set(name, classText(value) || null)
  } else if (name === 'style') {
    attributes.set(name, styleText(value) || null)
  } else if (name.startsWith('attr:')) {
    attributes.set(name.slice(5), attributeText(name.slice(5), resolve(value)))
  } else if (
    !/^(children$|ref$|prop:|bind:|on:)/.test(name) &&
    !(name.startsWith('on') && typeof value === 'function')
  ) {
    // A plain function on a custom element may be a property's value, and is then not ours to call.
    if (isCustom && typeof value === 'function' && !isObservable(value) && !isGlobalAttribute(name)) return
    const resolved = resolve(value)
    if (isCustom ? !isObject(resolved) : name !== 'key') attributes.set(name, attributeText(name, resolved))
  }
}

function isGlobalAttribute(name: string): boolean {
  return GLOBAL_ATTRIBUTE.test(name) || /^(id|title|lang|dir|hidden|inert|role|slot|part|popover|draggable)$/.test(name)
}

export function serialize(attributes: Attributes): string {
  let markup = ''
  for (const [name, text] of attributes) markup += attribute(name, text)
  return markup
}

/** The value of a property, however the view gives it. */
export function stateOf(props: Props, name: string): unknown {
  return resolve(props[`bind:${name}`] ?? props[`prop:${name}`] ?? props[name])
}
