import { contextHooks } from '../bindings/engine/context.js'
import { observableArray } from '../reactive/arrays/observable-array.js'
import { batch } from '../reactive/batch.js'
import { computed } from '../reactive/computed.js'
import { outside } from '../reactive/kernel/scope.js'
import { isObservable, observable } from '../reactive/observable.js'
import type { Observable, ReadonlyObservable } from '../reactive/types.js'

type Fields = Record<PropertyKey, unknown>

/** An object whose functions and observables read as their values. Calling it assigns, and gives the original. */
export type Proxied<T> = { [Key in keyof T]: T[Key] extends (...values: never[]) => infer Value ? Value : T[Key] } & {
  (values?: Partial<T>): T
}

const observablesOf = /* @__PURE__ */ new WeakMap<object, (key: PropertyKey) => Observable>()

function createProxy<T extends object>(source: T & ThisType<Proxied<T>>): Proxied<T> {
  if (Object(source) !== source) throw TypeError(`elko: proxy needs an object, not ${source}`)
  const fields = source as Fields
  const cells = new Map<PropertyKey, Observable>()
  /** Changes when a key comes, goes, or gets another observable. */
  const shape = observable(0)

  const createCell = (key: PropertyKey): Observable => {
    const value = fields[key]
    if (isObservable(value)) return value as Observable
    if (typeof value === 'function') {
      return computed({ read: value as () => unknown, write: value as () => unknown, owner: self, pure: true }) as never
    }
    const cell = (Array.isArray(value) ? observableArray(value) : observable(value)) as Observable
    cell.subscribe((next) => cells.get(key) === cell && (fields[key] = next), null, 'spectate' as string)
    return cell
  }
  const cellOf = (key: PropertyKey): Observable =>
    cells.get(key) ?? cells.set(key, outside(() => createCell(key))).get(key)!
  // Methods and accessors run on the proxy, so what they read is tracked.
  const isData = (key: PropertyKey): boolean => 'value' in (Object.getOwnPropertyDescriptor(source, key) ?? {})
  const reshape = (key: PropertyKey): true => {
    const old = cells.get(key)
    cells.delete(key)
    batch(() => {
      // What read the old value has to look again.
      old?.notifySubscribers(old.peek())
      shape(shape.peek() + 1)
    })
    return true
  }

  // An arrow function is callable, and has no property that a proxy would be obliged to report.
  const self: Proxied<T> = new Proxy((() => {}) as never as Proxied<T>, {
    get(_, key) {
      if (isData(key)) return cellOf(key)()
      if (key in source) return Reflect.get(source, key, self)
      shape()
      return key === 'toJSON' ? () => ({ ...self }) : undefined
    },
    set(_, key, value) {
      if (key in source && !isData(key)) return Reflect.set(source, key, value, self)
      if (!isData(key) || typeof value === 'function') return Reflect.set(source, key, value) && reshape(key)
      cellOf(key)(value)
      return true
    },
    deleteProperty: (_, key) => Reflect.deleteProperty(source, key) && reshape(key),
    has: (_, key) => key in source || (shape(), false),
    ownKeys: () => (shape(), Reflect.ownKeys(source)),
    getOwnPropertyDescriptor(_, key) {
      const descriptor = Object.getOwnPropertyDescriptor(source, key)
      return descriptor && { ...descriptor, configurable: true }
    },
    getPrototypeOf: () => Object.getPrototypeOf(source),
    apply(_, __, [values]) {
      if (values) batch(() => Object.assign(self, values))
      return source
    },
  })
  observablesOf.set(self, cellOf)
  contextHooks._isModel = isProxied
  return self
}

function isProxied(value: unknown): boolean {
  return observablesOf.has(value as object)
}

function getObservable<T extends object, Key extends keyof T>(proxied: T, key: Key): Observable<T[Key]> {
  if (!isProxied(proxied)) throw TypeError('elko: expected an object that proxy has made')
  return observablesOf.get(proxied)!(key) as Observable<T[Key]>
}

function peek<T extends object, Key extends keyof T>(proxied: T, key: Key): T[Key] {
  return (getObservable(proxied, key) as ReadonlyObservable<T[Key]>).peek()
}

/** Makes an object's properties observable, and its functions computed, behind plain reads and assignments. */
export const proxy = /* @__PURE__ */ Object.assign(createProxy, { getObservable, isProxied, peek })
