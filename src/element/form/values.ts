// How a prop's value looks to a form.
import { isObject } from '../../view/attributes.js'
import type { ElementProp } from '../element-prop.js'

/** The name of a built-in class. Unlike `instanceof`, it also knows another window's objects. */
function classOf(value: unknown): string | undefined {
  return (value as Record<symbol, string> | undefined)?.[Symbol.toStringTag]
}

function entryOf(value: unknown): string | File {
  if (classOf(value) === 'File') return value as File
  // Named as `FormData` names one.
  if (classOf(value) === 'Blob') return new File([value as Blob], 'blob', { type: (value as Blob).type })
  const isData = Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype)
  return isData ? JSON.stringify(value) : String(value)
}

/** A boolean is sent as a checkbox is, and an array as one entry for each item. */
export function toFormValue(value: unknown, element: Element): string | File | FormData | null {
  if (value == null || value === false) return null
  if (value === true) return checkedValueOf(element)
  if (classOf(value) === 'FormData') return value as FormData
  if (classOf(value) === 'FileList') value = [...(value as FileList)]
  if (!Array.isArray(value)) return entryOf(value)
  const [entries, name] = [new FormData(), element.getAttribute('name')]
  if (name) for (const item of value) entries.append(name, entryOf(item))
  return entries
}

function checkedValueOf(element: Element): string {
  const value: unknown = Reflect.get(element, 'value')
  return value == null || value === true ? 'on' : String(value)
}

export function isMissing(value: unknown): boolean {
  const isList = Array.isArray(value) || classOf(value) === 'FileList'
  return value == null || value === false || value === '' || (isList && !(value as unknown[]).length)
}

/** The browser's own words, in the user's language. */
export function missingMessage(value: unknown): string {
  const input = Object.assign(document.createElement('input'), { required: true })
  if (value === false) input.type = 'checkbox'
  return input.validationMessage || 'This field is required.'
}

/** What the browser keeps for back and forward. Null for a value that text cannot hold. */
export function toState(prop: ElementProp): string | null {
  const { _value: value } = prop
  if ([value].flat().some((item) => /^(Blob|File|FormData)/.test(classOf(item)!))) return null
  try {
    return JSON.stringify(prop._prop._spec.type === 'custom' && value != null ? { text: prop._format() } : { value })
  } catch {
    return null
  }
}

export function fromState(prop: ElementProp, state: string): unknown {
  const { text, value } = JSON.parse(state) as { text?: string; value?: unknown }
  return text === undefined ? value : prop._parse(text)
}
