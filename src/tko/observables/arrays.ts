// Under the switch an observable array has its items' length, and can be iterated.
import { isObservableArray, type ObservableArray, observableArray } from '../../reactive/arrays/observable-array.js'
import { listenForCreations, onCreated } from '../../reactive/creation.js'
import { isTko } from '../mode.js'

const FIRST_SWEEP = 256

/**
 * The arrays made before the switch. Each function has a `length` of its own that hides the inherited one, and
 * deleting that makes it several times larger, so it waits until the page has asked.
 */
let early: WeakRef<object>[] = []
let nextSweep = FIRST_SWEEP

function noteArray(list: object): void {
  if (isTko) return void Reflect.deleteProperty(list, 'length')
  if (early.push(new WeakRef(list)) < nextSweep) return
  early = early.filter((reference) => reference.deref())
  nextSweep = early.length * 2 + FIRST_SWEEP
}

export function noteNewArrays(): void {
  const earlier = onCreated
  listenForCreations((created, options) => {
    earlier?.(created, options)
    if (Object.getPrototypeOf(created) === observableArray.fn) noteArray(created)
  })
}

export function makeArraysIterable(): void {
  Object.defineProperties(observableArray.fn, {
    length: {
      configurable: true,
      get(this: unknown): number {
        // The prototype itself is no array.
        return isObservableArray(this) ? (this()?.length ?? 0) : 0
      },
    },
    [Symbol.iterator]: {
      configurable: true,
      writable: true,
      value(this: ObservableArray): Iterator<unknown> {
        return Array.prototype.values.call(this() ?? [])
      },
    },
  })
  for (const reference of early.splice(0)) noteArray(reference.deref() ?? {})
}
