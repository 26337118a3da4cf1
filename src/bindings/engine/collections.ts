import { isObservable, unwrap } from '../../reactive/observable.js'
import type { MaybeObservable, Observable } from '../../reactive/types.js'

export function peekObservable<T>(value: MaybeObservable<T>): T {
  return isObservable<T>(value) ? value.peek() : value
}

/** Copies the own enumerable string keys. */
export function extend<Target extends object, Source>(target: Target, source: Source): Target & Source {
  objectForEach(source as object, (key, value) => ((target as Record<string, unknown>)[key] = value))
  return target as Target & Source
}

export function objectForEach<T = unknown>(
  object: Record<string, T> | object | null | undefined,
  action: (key: string, value: T) => unknown,
): void {
  for (const key in object) if (Object.hasOwn(object, key)) action(key, (object as Record<string, T>)[key]!)
}

export function objectMap<T, Result, Target = undefined>(
  source: Record<string, T>,
  map: (this: Target, value: T, key: string, source: Record<string, T>) => Result,
  target?: Target,
): Record<string, Result> {
  if (!source) return source
  const mapped: Record<string, Result> = {}
  objectForEach<T>(source, (key, value) => (mapped[key] = map.call(target as Target, value, key, source)))
  return mapped
}

export function addOrRemoveItem<T>(list: T[] | Observable<T[]>, item: T, included?: boolean): void {
  const index = Array.prototype.indexOf.call(peekObservable(list), item)
  if (index < 0 && included) (list as T[]).push(item)
  else if (index >= 0 && !included) (list as T[]).splice(index, 1)
}

/** A value that is not like an array stands for an array of itself. */
export function asList(value: unknown): readonly unknown[] {
  return !value ? [] : (value as unknown[]).length === undefined ? [value] : (value as unknown[])
}

export function withoutDestroyed(items: ArrayLike<unknown>): unknown[] {
  return Array.from(items).filter((item) => !unwrap((item as { _destroy?: unknown } | undefined)?._destroy))
}
