import { isObject } from '../attributes.js'

/** Copies arrays and plain objects at every depth, so that no two instances share one. */
export function copyDefault(value: unknown, copies?: Map<unknown, unknown>): unknown {
  if (!isObject(value)) return value
  const prototype = Object.getPrototypeOf(value)
  if (prototype && prototype !== Object.prototype && prototype !== Array.prototype) return value
  let copy = (copies ??= new Map()).get(value)
  if (!copy) {
    copies.set(value, (copy = Array.isArray(value) ? [] : Object.create(prototype)))
    for (const key in value) copy[key] = copyDefault(value[key], copies)
  }
  return copy
}
