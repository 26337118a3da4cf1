import { describe, isKey, isRecord } from '../shared/input.js'
import type { Toast } from './params.js'

const TYPES: unknown[] = ['info', 'success', 'warning', 'error']

export type CheckedToast = Toast & Required<Pick<Toast, 'type'>>

function refuse(value: unknown, place: string, expected: string): never {
  throw TypeError(`elko: <elko-toasts> cannot use ${describe(value)} for ${place}: expected ${expected}`)
}

/** A copy of what `show` was given. It throws, so that the caller hears of a mistake. */
export function checkToast(input: unknown): CheckedToast {
  const given = isRecord(input) ? input : { message: input }
  const { message, type = input instanceof Error ? 'error' : 'info', duration, id } = given
  if (typeof message !== 'string' || !message.trim()) refuse(message, "a toast's message", 'some text')
  if (!TYPES.includes(type)) refuse(type, "a toast's type", `one of ${TYPES.join(', ')}`)
  if (duration != null && !(typeof duration === 'number' && duration >= 0)) {
    refuse(duration, "a toast's duration", 'a number of milliseconds')
  }
  if (id != null && !isKey(id)) refuse(id, "a toast's id", 'a string or a number')
  return { ...given, message, type } as CheckedToast
}

export function checkId(id: unknown): string {
  return isKey(id) ? `${id}` : refuse(id, 'dismiss', "a toast's id; clear() removes them all")
}
