// Which options of a select stand for a value. The DOM and the server both go by these rules.
import { isObject } from './attributes.js'

/** An option's `given` value where the view gave it none. */
export const NOT_GIVEN = Symbol()

/** What an option's `value` attribute gets. An object with no text of its own gives none, so a form gets the label. */
export function optionAttribute(value: unknown): unknown {
  const isPlain = isObject(value) && (!value.toString || value.toString === Object.prototype.toString)
  return isPlain ? undefined : value
}

/** `given` is what the view gave the option as its value, and `text` what a form would get. */
export function standsFor(value: unknown, given: unknown, text: string): boolean {
  if ((given ?? null) === (value ?? null)) return true
  if (isObject(value) && (isObject(given) || !optionAttribute(value))) return false
  return text === (value == null || value === false ? '' : String(value))
}
