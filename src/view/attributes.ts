// What a JSX attribute means. The DOM and the server both go by these rules.
import { DEV } from '../reactive/dev.js'
import { readLive } from '../reactive/live.js'
import { warn } from '../reactive/warn.js'
import { isDescription } from './description.js'
import { settled } from './hooks.js'

/** Attributes of every element that are not spelled as their properties are. */
export const GLOBAL_ATTRIBUTE =
  /-|^(tabindex|contenteditable|accesskey|inputmode|enterkeyhint|exportparts|item(prop|scope|type))$/
/** For these an absent attribute does not mean "false", so the word is written. */
export const SPELLED_OUT = /^(aria-|(contenteditable|draggable|spellcheck|writingsuggestions)$)/i
const YES_OR_NO = /^translate$/i
const ON_OR_OFF = /^autoco(rrect|mplete)$/i
const HOLDS_CODE = /^on/i
/** The last three are how SVG animation sets a link's address. */
export const HOLDS_URL = /^((xlink:)?href|src|(form)?action|data|poster|protocol|to|from|values)$/i
export const HOLDS_MARKUP = /^(srcdoc|(inn|out)erHTML)$/i
/** A URL parser skips leading control characters and spaces. */
const SCRIPT_URL = /^[\0- ]*javascript:/i

export function kebabCase(name: string): string {
  return name.replace(/([a-z\d])([A-Z])/g, '$1-$2').toLowerCase()
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** Reads through functions and observables, as dependencies. */
export function resolve(value: unknown): unknown {
  while (typeof value === 'function') value = readLive(value)
  return value
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && typeof value.then === 'function'
}

/** Whether `value` is a promise that an attribute would wait for. */
export function isAwaited(value: unknown): boolean {
  return !!settled && isThenable(value)
}

/** `resolve`, for what becomes an attribute. A property may want a promise itself. */
export function resolveAttribute(value: unknown): unknown {
  return settled ? settled(resolve(value)) : resolve(value)
}

function isScriptUrl(name: string, text: string): boolean {
  if (name === 'protocol') text += ':'
  // A URL parser also skips tabs and line breaks anywhere.
  return (/values/i.test(name) ? text.split(';') : [text]).some((url) => SCRIPT_URL.test(url.replace(/[\t\n\r]/g, '')))
}

/** Returns what may be written under `name`: nothing, if `value` would run as code or be parsed as markup. */
export function defuse(name: string, value: unknown): unknown {
  if (HOLDS_MARKUP.test(name)) {
    if (isDescription(value)) return value.props.unsafeHTML
    if (DEV && value) warn(`"${name}" was not written, because it would become markup. Wrap it in unsafeHTML()`)
    return undefined
  }
  if (HOLDS_URL.test(name) && (typeof value === 'string' || value instanceof URL) && isScriptUrl(name, `${value}`)) {
    if (DEV) warn(`"${name}" was not written, because it is a javascript: URL`)
    return undefined
  }
  return value
}

/** The text of an attribute, or null or undefined for none. */
export type AttributeText = string | null | undefined

/** For a name that no rule singles out. */
export function plainText(value: unknown): AttributeText {
  if (value == null) return value
  if (typeof value === 'boolean') return value ? '' : null
  return toText(value) as string
}

export function spelledOutText(value: unknown): AttributeText {
  return plainText(typeof value === 'boolean' ? `${value}` : value)
}

export function warnOfCode(name: string): void {
  warn(`"${name}" was not written, because it would run as code. Give a listener a function`)
}

export function attributeText(name: string, value: unknown): AttributeText {
  if (typeof value === 'boolean') {
    if (YES_OR_NO.test(name)) return value ? 'yes' : 'no'
    if (ON_OR_OFF.test(name)) return value ? 'on' : 'off'
    return SPELLED_OUT.test(name) ? spelledOutText(value) : plainText(value)
  }
  if (value == null) return value
  if (HOLDS_CODE.test(name)) {
    if (DEV) warnOfCode(name)
    return null
  }
  return defuse(name, plainText(value)) as AttributeText
}

/** Whether `attributeText` does more for this name than `plainText` or `spelledOutText`. Keep the two in step. */
export function isSingledOut(name: string): boolean {
  return [YES_OR_NO, ON_OR_OFF, HOLDS_CODE, HOLDS_URL, HOLDS_MARKUP].some((names) => names.test(name))
}

/** Converts before a value is checked, so that what is checked is what is written. Vouched-for values stay whole. */
export function toText(value: unknown): unknown {
  const isTrusted = /^Trusted/.test((value as Record<symbol, string>)[Symbol.toStringTag]!)
  return isTrusted || isDescription(value) ? value : String(value)
}

/** `class` as a string, as an object of conditions, or as an array of either. Reads its live values. */
export function classText(value: unknown): string {
  value = resolveAttribute(value)
  if (!isObject(value)) return value && value !== true ? String(value) : ''
  let text = ''
  for (const key of Object.keys(value)) {
    const name = Array.isArray(value) ? classText(value[+key]) : resolveAttribute(value[key]) && key
    if (name) text += text ? ` ${name}` : name
  }
  return text
}

/** A `style` object's declarations, by CSS name, without the absent ones. Reads its live values. */
export function styleDeclarations(style: Record<string, unknown>): Map<string, string> {
  const declarations = new Map<string, string>()
  for (const name in style) {
    const value = resolveAttribute(style[name])
    if (value || value === 0) {
      declarations.set(name.startsWith('--') ? name : name.replace(/[A-Z]/g, '-$&').toLowerCase(), String(value))
    }
  }
  return declarations
}

/** Whether a built-in element takes `name` as a property, because its attribute is only a default or is missing. */
export function isStateProperty(tag: string, name: string): boolean {
  return name === 'value' ?
      /^(input|textarea|select|output)$/.test(tag)
    : /^(checked|selected(Index)?|indeterminate|muted|volume|currentTime|playbackRate|srcObject|default[CV]\w+)$/.test(
        name,
      )
}
