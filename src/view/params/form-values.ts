// How a prop's value looks to a form. An element and a server both go by these rules.
import { isObject } from '../attributes.js'
import type { PropValue } from './prop-value.js'

export interface FormControlOptions<Value = unknown, AllParams = unknown> {
  /** Returns a message if the value is invalid. */
  validate?(value: Value, params: AllParams): string | false | null | undefined
  /** Returns what is submitted in place of the value. */
  submit?(value: Value, params: AllParams): unknown
  /**
   * Whether the element is invalid while a control in its view is. By default that holds for custom elements there,
   * and not for built-in controls.
   */
  inheritValidity?: boolean
}

/** What an element is to a form. */
export interface FormRole {
  /** The prop that it submits. A button has none. */
  _name?: string
  _options: FormControlOptions
  _isRadio?: boolean
}

/** The attributes that say how a button submits its form. */
export const SUBMITTER_ATTRIBUTES = [
  'name', 'value', 'form', 'disabled', 'formaction', 'formenctype', 'formmethod', 'formnovalidate', 'formtarget',
]

export function buttonType(attribute: string | null | undefined): 'submit' | 'reset' | 'button' {
  const type = attribute?.toLowerCase()
  return type === 'reset' || type === 'button' ? type : 'submit'
}

/** The name of a built-in class. Unlike `instanceof`, it also knows another window's objects. */
export function classOf(value: unknown): string | undefined {
  return (value as Record<symbol, string> | undefined)?.[Symbol.toStringTag]
}

function entryOf(value: unknown): string | File {
  if (classOf(value) === 'File') return value as File
  // Named as `FormData` names one.
  if (classOf(value) === 'Blob') return new File([value as Blob], 'blob', { type: (value as Blob).type })
  const isData = Array.isArray(value) || (isObject(value) && Object.getPrototypeOf(value) === Object.prototype)
  return isData ? JSON.stringify(value) : String(value)
}

/** What a control with no `submit` option submits. */
export function submittedValue(prop: PropValue): unknown {
  return prop._prop._spec.type === 'custom' && prop._value != null ? prop._format() : prop._value
}

/** A boolean is sent as a checkbox is, with the element's `ownValue`, and an array as one entry for each item. */
export function toFormValue(
  value: unknown,
  name: string | null | undefined,
  ownValue: unknown,
): string | File | FormData | null {
  if (value == null || value === false) return null
  if (value === true) return ownValue == null || ownValue === true ? 'on' : String(ownValue)
  if (classOf(value) === 'FormData') return value as FormData
  if (classOf(value) === 'FileList') value = [...(value as FileList)]
  if (!Array.isArray(value)) return entryOf(value)
  const entries = new FormData()
  if (name) for (const item of value) entries.append(name, entryOf(item))
  return entries
}

export function isMissing(value: unknown): boolean {
  const isList = Array.isArray(value) || classOf(value) === 'FileList'
  return value == null || value === false || value === '' || (isList && !(value as unknown[]).length)
}
