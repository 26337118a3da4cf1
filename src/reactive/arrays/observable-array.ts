import { onCreated } from '../creation.js'
import { Value } from '../kernel/value.js'
import { isObservable, observableFn, observableOf } from '../observable.js'
import { nodeOf } from '../subscribable.js'
import type { ObservableFunctions, SubscribableFunctions, Subscription } from '../types.js'
import type { ArrayChange } from './diff.js'
import { noteSplice, trackChanges } from './track-changes.js'

type Selector<T> = T | ((item: T) => unknown)

export interface ArrayChangeSubscriber<T> {
  <Target = undefined>(
    callback: (this: Target, changes: ArrayChange<T>[]) => unknown,
    target: Target,
    event: 'arrayChange',
  ): Subscription
}

/** The methods on `observableArray.fn`. Augment it to type your own. */
export interface ObservableArrayFunctions<T = unknown> extends ObservableFunctions<T[]> {
  subscribe: SubscribableFunctions<T[]>['subscribe'] & ArrayChangeSubscriber<T>
  indexOf(item: T): number
  slice(start?: number, end?: number): T[]
  sorted(compare?: (a: T, b: T) => number): T[]
  reversed(): T[]
  push(...items: T[]): number
  pop(): T | undefined
  unshift(...items: T[]): number
  shift(): T | undefined
  splice(start: number, deleteCount?: number, ...items: T[]): T[]
  sort(compare?: (a: T, b: T) => number): this
  reverse(): this
  replace(item: T, replacement: T): void
  remove(selector: Selector<T>): T[]
  removeAll(items?: readonly T[]): T[]
  /** Sets `_destroy` on the matching items, and keeps them. */
  destroy(selector: Selector<T>): void
  destroyAll(items?: readonly T[]): void
}

export interface ObservableArray<T = unknown> extends ObservableArrayFunctions<T> {
  <This>(this: This, items: T[] | null | undefined): This
  (): T[]
}

type List = ObservableArray

/** The node behind an observable array. */
export class ListValue extends Value {
  /** Counts the changes other than appends. While it stands still, a reader need look only at the new end. */
  _rewrites = 0
  /** The change that is about to be announced is an append. */
  _isAppending = false
  /** Where the latest splice began, which tells a reader which of several equal items came or went. */
  _splicedAt = 0

  override _prepareFor(event: unknown): void {
    if (event === 'arrayChange') trackChanges(this._facade as List)
  }
}

function toPredicate(selector: unknown): (item: unknown) => unknown {
  return typeof selector === 'function' && !isObservable(selector)
    ? (selector as (item: unknown) => unknown)
    : (item) => item === selector
}

function mutate<Result>(list: List, change: (items: unknown[]) => Result): Result {
  const items = list.peek()
  list.valueWillMutate()
  const result = change(items)
  list.valueHasMutated()
  // Again, because plugins replace `valueHasMutated` to hold notifications back.
  nodeOf<ListValue>(list)._isAppending = false
  return result
}

function splice(list: List, start: number, deleteCount: number, added: unknown[]): unknown[] {
  return mutate(list, (items) => {
    const offset = Math.trunc(start) || 0
    const index = offset < 0 ? Math.max(items.length + offset, 0) : Math.min(offset, items.length)
    const deleted = items.splice(index, deleteCount, ...added)
    noteSplice(list, index, deleted.length, added)
    const node = nodeOf<ListValue>(list)
    node._splicedAt = index
    node._isAppending = !deleted.length && index + added.length === items.length
    return deleted
  })
}

function insert(list: List, start: number, added: unknown[]): number {
  const length = list.peek().length + added.length
  splice(list, start, 0, added)
  return length
}

const methods: ThisType<List> & Record<string, unknown> = {
  __proto__: observableFn,

  valueHasMutated(): void {
    const node = nodeOf<ListValue>(this)
    if (!node._isAppending) node._rewrites++
    node._isAppending = false
    observableFn.valueHasMutated.call(this)
  },

  indexOf(item: unknown): number {
    return this().indexOf(item)
  },

  slice(start?: number, end?: number): unknown[] {
    return this().slice(start, end)
  },

  sorted(compare?: (a: unknown, b: unknown) => number): unknown[] {
    return this().slice().sort(compare)
  },

  reversed(): unknown[] {
    return this().slice().reverse()
  },

  push(...items: unknown[]): number {
    return insert(this, Infinity, items)
  },

  unshift(...items: unknown[]): number {
    return insert(this, 0, items)
  },

  pop(): unknown {
    return splice(this, -1, 1, [])[0]
  },

  shift(): unknown {
    return splice(this, 0, 1, [])[0]
  },

  splice(...values: [number, number, ...unknown[]]): unknown[] {
    return splice(this, values[0], values.length === 1 ? Infinity : values[1], values.slice(2))
  },

  sort(compare?: (a: unknown, b: unknown) => number): List {
    mutate(this, (items) => items.sort(compare))
    return this
  },

  reverse(): List {
    mutate(this, (items) => items.reverse())
    return this
  },

  replace(item: unknown, replacement: unknown): void {
    const index = this.peek().indexOf(item)
    if (index >= 0) mutate(this, (items) => (items[index] = replacement))
  },

  remove(selector: unknown): unknown[] {
    const matches = toPredicate(selector)
    const items = this.peek()
    const kept: unknown[] = []
    const removed: unknown[] = []
    for (let index = 0; index < items.length; index++) {
      const item = items[index]
      const matched = matches(item)
      if (matched && !Object.is(items[index], item)) throw Error('Array modified during remove; cannot remove item')
      ;(matched ? removed : kept).push(item)
    }
    if (removed.length) {
      mutate(this, () => {
        kept.forEach((item, index) => (items[index] = item))
        items.length = kept.length
      })
    }
    return removed
  },

  removeAll(items?: unknown[]): unknown[] {
    if (items === undefined) return splice(this, 0, Infinity, [])
    const unwanted = new Set(items || [])
    return this.remove((item: unknown) => unwanted.has(item))
  },

  destroy(selector: unknown): void {
    const matches = toPredicate(selector)
    mutate(this, (items) => {
      for (const item of items) if (matches(item)) Object(item)['_destroy'] = true
    })
  },

  destroyAll(items?: unknown[]): unknown {
    if (items !== undefined && !items) return []
    return this.destroy((item: unknown) => !items || items.includes(item))
  },
}

export interface ObservableArrayFactory {
  <T = unknown>(items?: T[] | null): ObservableArray<T>
  readonly fn: ObservableArrayFunctions
}

export const observableArray = /* @__PURE__ */ Object.assign(
  function (items?: unknown[] | null): unknown {
    items ||= []
    if (typeof items !== 'object' || !('length' in items)) {
      throw Error('The argument passed when initializing an observable array must be an array, or null, or undefined.')
    }
    const self = observableOf(new ListValue(items), methods)
    onCreated?.(self)
    return self
  },
  { fn: methods },
) as unknown as ObservableArrayFactory

export function isObservableArray<T = unknown>(value: unknown): value is ObservableArray<T> {
  const candidate = value as Partial<List>
  return isObservable(value) && typeof candidate.remove === 'function' && typeof candidate.push === 'function'
}
