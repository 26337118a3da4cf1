import { pureComputed } from '../reactive/computed.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { readLive } from '../reactive/live.js'
import { isObservable } from '../reactive/observable.js'
import type { ReadonlyObservable } from '../reactive/types.js'

/** A key that carries the type of its value, in the shape that the community protocol and @lit/context use. */
export type Context<Value, Key = unknown> = Key & { __context__: Value }

/** Returns `key`, typed. Keys are compared with `===`, so separate bundles need a string or a `Symbol.for`. */
export function createContext<Value, Key = unknown>(key: Key): Context<Value, Key> {
  return key as Context<Value, Key>
}

/** What each owner provides: by context, a value or an observable. */
export const provisions = /* @__PURE__ */ new WeakMap<Owner, Map<unknown, unknown>>()

/** The nearest owner that provides `context`. */
export function findProvider(owner: Owner | undefined, context: unknown): Owner | undefined {
  while (owner && !provisions.get(owner)?.has(context)) owner = owner._owner
  return owner
}

/** A provided function is a value like any other; only an observable is live. */
export function follow(provided: unknown): ReadonlyObservable {
  return pureComputed(() => (isObservable(provided) ? readLive(provided) : provided))
}
