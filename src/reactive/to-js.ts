import { isObservable } from './observable.js'

/** `T` with every observable in it replaced by its value. */
export type Unwrapped<T> =
  T extends { (): unknown; peek(): infer Value } ? Unwrapped<Value>
  : T extends Date | RegExp | ((...values: never[]) => unknown) ? T
  : T extends readonly (infer Item)[] ? Unwrapped<Item>[]
  : T extends object ? { [Key in keyof T]: Unwrapped<T[Key]> }
  : T

type Container = Record<string, unknown>

/** Knockout's limit, which ends an observable that holds itself. */
const MAX_WRAPPERS = 10

function hasProperties(value: unknown): value is Container {
  if (typeof value !== 'object' || !value) return false
  return ![Date, RegExp, String, Number, Boolean].some((type) => value instanceof type)
}

function keysOf(source: Container): string[] {
  if (Array.isArray(source)) {
    return [...Array.from(source.keys(), String), ...(typeof source.toJSON === 'function' ? ['toJSON'] : [])]
  }
  const keys = []
  for (const key in source) keys.push(key)
  return keys
}

/** Copies an object graph with its observables unwrapped. Shared and circular references are kept. */
export function toJS<T>(root: T): Unwrapped<T> {
  if (!arguments.length) throw Error('When calling ko.toJS, pass the object you want to convert.')
  const copies = new Map<Container, Container>()
  const copyOf = (value: unknown): unknown => {
    for (let depth = 0; depth < MAX_WRAPPERS && isObservable(value); depth++) value = value()
    if (!hasProperties(value)) return value
    if (!copies.has(value)) copies.set(value, (Array.isArray(value) ? [] : {}) as Container)
    return copies.get(value)
  }
  const result = copyOf(root)
  // The map grows as it is walked, so depth costs no stack.
  for (const [source, copy] of copies) {
    for (const key of keysOf(source)) {
      // Defined, not assigned, so that a key named `__proto__` stays data.
      const value = copyOf(source[key])
      Object.defineProperty(copy, key, { value, configurable: true, enumerable: true, writable: true })
    }
  }
  return result as Unwrapped<T>
}

export function toJSON(
  root: unknown,
  replacer?: ((key: string, value: unknown) => unknown) | (string | number)[] | null,
  space?: string | number,
): string {
  return JSON.stringify(toJS(root), replacer as null, space)
}
