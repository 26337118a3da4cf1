// The array helpers of `ko.utils`. Unlike the built-in methods they take array-likes, and visit holes.
import { unwrap } from '../../reactive/observable.js'
import type { MaybeObservable } from '../../reactive/types.js'

type Visitor<T, Target, Result = unknown> = (this: Target, item: T, index: number, array: T[]) => Result
type Items<T> = ArrayLike<T> | null | undefined

export function arrayForEach<T, Target>(array: ArrayLike<T>, visit: Visitor<T, Target>, target?: Target): void {
  for (let index = 0, { length } = array; index < length; index++) {
    visit.call(target as Target, array[index]!, index, array as T[])
  }
}

export function arrayFirst<T, Target>(array: ArrayLike<T>, test: Visitor<T, Target>, target?: Target): T | undefined {
  return Array.prototype.find.call(array, test, target)
}

export function arrayMap<T, To, Target>(array: Items<T>, map: Visitor<T, Target, To>, target?: Target): To[] {
  const results: To[] = []
  arrayForEach(array || [], (item, index) => results.push(Reflect.apply(map, target, [item, index])))
  return results
}

export function arrayFilter<T, Target>(array: Items<T>, test: Visitor<T, Target>, target?: Target): T[] {
  const results: T[] = []
  arrayForEach(array || [], (item, index) => Reflect.apply(test, target, [item, index]) && results.push(item))
  return results
}

export function arrayIndexOf<T>(array: ArrayLike<T>, item: T): number {
  return Array.prototype.indexOf.call(array, item)
}

export function arrayGetDistinctValues<T>(array: Items<T>): T[] {
  return [...new Set(Array.from(array || []))]
}

export function arrayPushAll<T, List extends { push(item: T): unknown }>(array: List, items: ArrayLike<T>): List {
  // One call lets an observable array notify once.
  if (Array.isArray(items) && !Array.isArray(array)) Reflect.apply(array.push, array, items)
  else arrayForEach(items, (item) => array.push(item))
  return array
}

export function arrayRemoveItem<T>(array: T[], item: T): void {
  const index = arrayIndexOf(array, item)
  if (index >= 0) array.splice(index, 1)
}

/** The numbers from `min` to `max`, both included. */
export function range(min: MaybeObservable<number>, max: MaybeObservable<number>): number[] {
  const numbers = []
  for (let next = unwrap(min), last = unwrap(max); next <= last; next++) numbers.push(next)
  return numbers
}
