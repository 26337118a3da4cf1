import { onCreated } from './creation.js'
import { READ_ONLY } from './kernel/flags.js'
import { track } from './kernel/graph.js'
import { outside } from './kernel/scope.js'
import { type Facade, Value } from './kernel/value.js'
import { NODE, nodeOf, subscribableFn, type WithNode } from './subscribable.js'
import type { MaybeObservable, Observable, ObservableFunctions, ReadonlyObservable } from './types.js'

/**
 * Marks an observable of any copy of elko. Copies of different versions rely on this protocol:
 * `observable[BRAND](listener)` subscribes, owned by nothing, and returns an object with `dispose()`.
 */
export const BRAND = Symbol.for('elko.observable')

/** What observables and computeds have in common. */
export const readableFn = {
  equalityComparer: (a: unknown, b: unknown): boolean =>
    a === b && (a === null || (typeof a !== 'object' && typeof a !== 'function')),

  [BRAND](this: ReadonlyObservable, listener: () => void): unknown {
    return outside(() => this.subscribe(listener))
  },
}

export const observableFn = {
  __proto__: subscribableFn,
  ...readableFn,

  peek(this: WithNode): unknown {
    return this[NODE]._value
  },

  valueWillMutate(this: Observable & WithNode): void {
    this.notifySubscribers(this[NODE]._value, 'beforeChange')
  },

  valueHasMutated(this: Observable & WithNode): void {
    this.notifySubscribers(this[NODE]._value, 'spectate')
    this.notifySubscribers(this[NODE]._value)
  },
} as unknown as ObservableFunctions

/** Ties a callable to its node and its methods. */
export function expose<Callable>(callable: object, node: Value, methods: object): Callable {
  Reflect.setPrototypeOf(callable, methods)
  node._facade = callable as Facade
  ;(callable as WithNode)[NODE] = node
  return callable as Callable
}

// Not `bind(node)`: a write returns the caller's `this`, for `person.name('A').age(3)`.
// It finds its node on itself, because a closure over it would cost each observable 20 more bytes.
export function observableOf<T>(node: Value<T>, methods: object = observableFn): Observable<T> {
  return expose(
    // The default keeps `length` at 0, as in Knockout, so a mistaken `if: items.length` stays false.
    function self(this: unknown, value = undefined as T): unknown {
      const node = (self as unknown as WithNode<Value<T>>)[NODE]
      if (arguments.length) {
        node._write(value)
        return this
      }
      track(node)
      return node._value
    },
    node,
    methods,
  )
}

/** An observable that only the holder of `node` can write. */
export function readOnly<T>(node: Value<T>, name: string): ReadonlyObservable<T> {
  node._flags |= READ_ONLY
  return expose(
    function (): T {
      if (arguments.length) throw TypeError(`elko: ${name} is read-only`)
      track(node)
      return node._value
    },
    node,
    observableFn,
  )
}

export interface ObservableFactory {
  <T>(value: T): Observable<T>
  <T = unknown>(value: null): Observable<T | null>
  <T = unknown>(): Observable<T | undefined>
  readonly fn: ObservableFunctions
}

export const observable = /* @__PURE__ */ Object.assign(
  function (value?: unknown): Observable {
    const self = observableOf(new Value(value))
    onCreated?.(self)
    return self
  },
  { fn: observableFn },
) as ObservableFactory

/** Where Knockout's layer widens what counts as an observable. */
let isLookalike: ((candidate: object) => boolean) | undefined

export function acceptLookalikes(test: typeof isLookalike): void {
  isLookalike = test
}

/** True for observables and computeds, from any copy of elko. */
export function isObservable<T = unknown>(value: unknown): value is ReadonlyObservable<T> {
  return typeof value === 'function' && (BRAND in value || !!isLookalike?.(value))
}

export function isWritableObservable<T = unknown>(value: unknown): value is Observable<T> {
  return isObservable(value) && !(nodeOf(value)?._flags & READ_ONLY)
}

export function unwrap<T>(value: MaybeObservable<T>): T {
  return isObservable<T>(value) ? value() : value
}
