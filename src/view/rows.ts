import { DEV } from '../reactive/dev.js'
import { Value } from '../reactive/kernel/value.js'
import { readOnly } from '../reactive/observable.js'
import type { ReadonlyObservable } from '../reactive/types.js'
import { resolve } from './attributes.js'
import type { View } from './description.js'
import { warnOfFrozenReads } from './set-up.js'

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

/** The nodes behind a row's observables, for as long as the row has a use for them. */
export interface RowValues {
  _item?: Value | undefined
  _index?: Value<number> | undefined
}

export function describeRow({ row, key }: ListParams, item: unknown, index: number, values: RowValues): View {
  if (DEV) warnOfFrozenReads(row, 'a row of each')
  return row(
    key ? readOnly((values._item = new Value(item)), "a row's item") : item,
    // Most rows take no index, and then need not keep one up to date.
    row.length === 1 ? undefined! : readOnly((values._index = new Value(index)), "a row's index"),
  )
}
