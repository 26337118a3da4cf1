import { linkOf, partsOf } from './inside.js'
import type { FormLink } from './link.js'

const FLAGS = [
  'valueMissing', 'typeMismatch', 'patternMismatch', 'tooLong', 'tooShort', 'rangeUnderflow', 'rangeOverflow',
  'stepMismatch', 'badInput', 'customError',
] as const

export interface Problem {
  _flags: ValidityStateFlags
  _message: string
  /** Where the browser shows the message. */
  _anchor: HTMLElement | undefined
}

/** The browser's own words, in the user's language. */
export function missingMessage(type: string): string {
  const input = Object.assign(document.createElement('input'), { type, name: 'any', required: true })
  return input.validationMessage || 'This field is required.'
}

/** What is wrong with the first invalid control in a view. Built-in controls count only if `inherits` says so. */
export function innerProblem(link: FormLink, inherits: boolean | undefined): Problem | undefined {
  const parts = inherits === false ? [] : (partsOf(link._host) as HTMLInputElement[])
  const counts = (part: Element): boolean => inherits || part.localName.includes('-')
  const control = parts.find((part) => counts(part) && part.willValidate !== false && part.validity?.valid === false)
  if (!control) return undefined
  const inner = linkOf(control)
  return {
    _flags: Object.fromEntries(FLAGS.map((flag) => [flag, control.validity[flag]])),
    _message: control.validationMessage || missingMessage('text'),
    _anchor: inner?._anchor ?? control,
  }
}
