import { describe, isKey, isRecord } from '../shared/input.js'
import type { Toast } from './params.js'

const TYPES: unknown[] = ['info', 'success', 'warning', 'error']

export type CheckedToast = Toast & Required<Pick<Toast, 'type'>>

function refuse(value: unknown, place: string, expected: string): never {
  throw TypeError(`elko: <elko-toasts> cannot use ${describe(value)} for ${place}: expected ${expected}`)
}

const isDuration = (value: unknown): boolean => typeof value === 'number' && value >= 0

/** An error is never refused: it may have no message, and its `type` or `id` may mean something else. */
function fromError(error: Record<string, unknown>): CheckedToast {
  const { type, duration, id, ...rest } = error
  const message = typeof error.message === 'string' && error.message.trim() ? error.message : String(error.name)
  return {
    ...rest,
    message,
    type: TYPES.includes(type) ? type : 'error',
    ...isDuration(duration) && { duration },
    ...isKey(id) && { id },
  } as CheckedToast
}

/** A copy of what `show` was given. It throws, so that the caller hears of a mistake. */
export function checkToast(input: unknown): CheckedToast {
  const given = isRecord(input) ? input : { message: input }
  // Another window's errors are no instances of this one's class.
  if (input instanceof Error || /Error|Exception/.test(Object.prototype.toString.call(input))) return fromError(given)
  const { message, type = 'info', duration, id } = given
  if (typeof message !== 'string' || !message.trim()) refuse(message, "a toast's message", 'some text')
  if (!TYPES.includes(type)) refuse(type, "a toast's type", `one of ${TYPES.join(', ')}`)
  if (duration != null && !isDuration(duration)) refuse(duration, "a toast's duration", 'a number of milliseconds')
  if (id != null && !isKey(id)) refuse(id, "a toast's id", 'a string or a number')
  return { ...given, message, type } as CheckedToast
}

export function checkId(id: unknown): string {
  return isKey(id) ? `${id}` : refuse(id, 'dismiss', "a toast's id; clear() removes them all")
}

export function isError({ type }: Toast): boolean {
  return type === 'error'
}

/** The toasts to show, in their order. Errors get their places first, so one may send another toast back to wait. */
export function firstInLine(toasts: CheckedToast[], max: number): CheckedToast[] {
  const places = max >= 1 ? Math.floor(max) : 1
  const room = { errors: places, others: Math.max(0, places - toasts.filter(isError).length) }
  return toasts.filter((toast) => room[isError(toast) ? 'errors' : 'others']-- > 0)
}
