// The observable that holds one value, and those that `deep` puts inside the value.
import { observableArray } from '../reactive/arrays/observable-array.js'
import { observable } from '../reactive/observable.js'
import type { Observable } from '../reactive/types.js'
import { arrayEquipper } from './arrays.js'
import { defineHidden } from './member.js'
import { notesOn } from './notes.js'

export interface ObservableOptions {
  /** Makes the properties of plain objects inside the value observable too. */
  deep?: boolean
  /** Offers the observable itself, under the member's name after an underscore. With `deep`, those inside it too. */
  expose?: boolean
}

/** An observable, and what readies a value for it. */
export type Cell = [cell: Observable, prepare: (value: unknown) => unknown]

export function createCell(first: unknown, isArray: boolean, { deep, expose }: ObservableOptions): Cell {
  const convert = (value: unknown): unknown => (deep ? observeDeeply(value, !!expose) : value)
  if (!isArray) return [observable(convert(first)), convert]
  const list = observableArray()
  const prepare = arrayEquipper(list, convert)
  if (first !== undefined) list(prepare(first) as unknown[])
  else prepare(list.peek())
  return [list as unknown as Observable, prepare]
}

/** The objects and arrays that have been gone through, and whether that was with `expose`. */
const observed = /* @__PURE__ */ new WeakMap<object, boolean>()
const cellsByObject = /* @__PURE__ */ new WeakMap<object, Map<string, Observable>>()

function isPlain(value: unknown): value is object {
  return !!value && typeof value === 'object' && [Object.prototype, null].includes(Object.getPrototypeOf(value))
}

function observeProperties(object: object, expose: boolean): void {
  const cells = new Map<string, Observable>()
  cellsByObject.set(object, cells)
  for (const [key, { value, configurable, writable }] of Object.entries(Object.getOwnPropertyDescriptors(object))) {
    if (!configurable || !writable) continue
    const [cell, prepare] = createCell(value, Array.isArray(value), { deep: true, expose })
    Object.defineProperty(object, key, { get: () => cell(), set: (next) => cell(prepare(next)) })
    notesOn(object, key)._find = Object.assign(() => cell, { _has: () => true, _catchUp() {} })
    cells.set(key, cell)
  }
}

function exposeProperties(object: object): void {
  for (const [key, cell] of cellsByObject.get(object)!) {
    // The data may have both `id` and `_id`.
    if (!(`_${key}` in object) && Object.isExtensible(object)) defineHidden(object, `_${key}`, cell)
    observeDeeply(cell.peek(), true)
  }
}

function observeDeeply(value: unknown, expose: boolean): unknown {
  if (!Array.isArray(value) && !isPlain(value)) return value
  if (observed.has(value) && (observed.get(value) || !expose)) return value
  observed.set(value, expose)
  if (Array.isArray(value)) {
    for (const item of value) observeDeeply(item, expose)
  } else {
    if (!cellsByObject.has(value)) observeProperties(value, expose)
    if (expose) exposeProperties(value)
  }
  return value
}
