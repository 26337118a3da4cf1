import { unmasked } from '../../lifecycle/unmasked.js'
import { unwrap } from '../../reactive/observable.js'
import { objectForEach } from '../engine/collections.js'

type Field = HTMLInputElement | HTMLTextAreaElement
type FieldName = string | RegExp

export interface PostJsonOptions {
  /** Fields to send as they are. */
  params?: object
  /** The fields of the given form to send as well. */
  includeFields?: FieldName[]
  submitter?(form: HTMLFormElement): void
}

export const fieldsIncludedWithJsonPost: FieldName[] = ['authenticity_token', /^__RequestVerificationToken(_.*)?$/]

export function parseJson<T = unknown>(text: string): T | null {
  return typeof text === 'string' && text.trim() ? JSON.parse(text.trim()) : null
}

export function stringifyJson(
  data: unknown,
  replacer?: ((key: string, value: unknown) => unknown) | (string | number)[] | null,
  space?: string | number,
): string {
  return JSON.stringify(unwrap(data), replacer as null, space)
}

/** The inputs and text areas of this name, last first. */
export function getFormFields(form: HTMLFormElement, name: FieldName): Field[] {
  return [...unmasked(form).getElementsByTagName('input'), ...unmasked(form).getElementsByTagName('textarea')]
    .filter((field) => (typeof name === 'string' ? field.name === name : name.test(field.name)))
    .reverse()
}

/** Submits a hidden form that has each property of `data` as JSON. */
export function postJson(
  this: { fieldsIncludedWithJsonPost?: FieldName[] } | void,
  target: string | HTMLFormElement,
  data: unknown,
  options?: PostJsonOptions,
): void {
  const params: Record<string, unknown> = { ...options?.params }
  const form = Object.assign(document.createElement('form'), { method: 'post' })
  form.style.display = 'none'
  form.action = typeof target === 'string' ? target : unmasked(target).action
  if (typeof target !== 'string') {
    // Read from `ko.utils`, where it may have been replaced.
    const names = options?.includeFields ?? (this ? this.fieldsIncludedWithJsonPost! : fieldsIncludedWithJsonPost)
    for (const field of names.flatMap((name) => getFormFields(target, name)).reverse()) params[field.name] = field.value
  }
  const addField = (name: string, value: unknown): void => {
    unmasked(form).append(Object.assign(document.createElement('input'), { type: 'hidden', name, value }))
  }
  objectForEach(unwrap(data) as object, (name, value) => addField(name, stringifyJson(value)))
  objectForEach(params, addField)
  document.body.append(form)
  if (options?.submitter) options.submitter(form)
  else unmasked(form).submit()
  setTimeout(() => unmasked(form).remove(), 0)
}
