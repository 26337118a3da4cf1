import type { ReadonlyObservable } from '../reactive/types.js'
import type { Description, View } from '../view/description.js'
import type { ListParams } from '../view/rows.js'
import { cloneAlikeRows } from './clone/likeness.js'
import { describeList } from './each-compiled.js'
import { List } from './list.js'
import { selfMounting } from './mount.js'

type Items<T> = Iterable<T> | null | undefined

export interface EachOptions {
  /** Shown while the list is empty. */
  fallback?: View
}

export interface KeyedEachOptions<T> extends EachOptions {
  /** What identifies an item: a function, or the name of a property. */
  key: ((item: T) => unknown) | (keyof T & string)
}

const Each = /* @__PURE__ */ selfMounting('each', (params: ListParams, place, owner) =>
  new List(params, place, owner, cloneAlikeRows())._start(),
)

/** Shows a row for each item, and keeps a row's nodes for as long as its item, or its key, is in the list. */
export function each<T>(
  list: Items<T> | (() => Items<T>),
  row: (item: ReadonlyObservable<T>, index: ReadonlyObservable<number>) => View,
  options: KeyedEachOptions<T>,
): Description
export function each<T>(
  list: Items<T> | (() => Items<T>),
  row: (item: T, index: ReadonlyObservable<number>) => View,
  options?: EachOptions,
): Description
export function each(list: unknown, row: unknown, options?: EachOptions): Description {
  return describeList(Each, list, row, options)
}
