// lit marks its objects with keys that JSON can have too. These also ask for something that only code can make.
import { isObject } from './attributes.js'

export interface TemplateResult {
  _$litType$: unknown
  strings: readonly string[]
  values: readonly unknown[]
}

/** Its start tag and its content, which is a template of its own: engines differ on whether that is text or elements. */
export const NOSCRIPT = /(<noscript(?:\s(?:"[^"]*"|'[^']*'|[^"'>])*)?)>([^]*?)(?=<\/noscript)/gi

export function areTemplateStrings(strings: unknown): strings is TemplateStringsArray {
  return Array.isArray(strings) && Object.hasOwn(strings, 'raw')
}

/** A compiled template has its strings in its type. */
export function isTemplate(value: unknown): value is TemplateResult {
  if (!isObject(value) || !value._$litType$) return false
  return areTemplateStrings(isObject(value._$litType$) ? value._$litType$.h : value.strings)
}

export function isDirective(value: unknown): boolean {
  return isObject(value) && typeof value._$litDirective$ === 'function'
}
