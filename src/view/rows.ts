import { Value } from '../reactive/kernel/value.js'
import { readOnly } from '../reactive/observable.js'
import type { ReadonlyObservable } from '../reactive/types.js'
import { resolve } from './attributes.js'
import { asBranch } from './branch.js'
import { jsx, type View } from './description.js'

export interface ListParams {
  list: unknown
  row: (item: unknown, index: ReadonlyObservable<number>) => View
  key?: ((item: unknown) => unknown) | string | undefined
  fallback?: View
}

/** The list as an array of its own, which later edits in place do not touch. */
export function readItems(list: unknown): unknown[] {
  const items = resolve(list) ?? []
  if (typeof items !== 'object' || !(Symbol.iterator in items)) {
    throw TypeError(`elko: each needs an array or another iterable, not ${typeof items}`)
  }
  return [...(items as Iterable<unknown>)]
}

/** A list with no memory of its rows, which is all that a server needs. */
export function plainRows({ list, row, key, fallback }: ListParams): View {
  return () => {
    const items = readItems(list)
    if (!items.length) return asBranch(fallback)
    return items.map((item, index) =>
      jsx(() => row(key ? readOnly(new Value(item), 'item') : item, readOnly(new Value(index), 'index')), {}),
    )
  }
}
