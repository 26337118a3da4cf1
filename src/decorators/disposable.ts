import type { Observable } from '../reactive/types.js'
import { disposeDecorated, disposeWith } from './disposal.js'
import { unwrap } from './hidden.js'
import type { Key } from './member.js'
import { subscribeTo, type SubscribeTo } from './subscribe.js'

export interface Disposable {
  /** As the function `subscribe`, until the instance is disposed. */
  subscribe: SubscribeTo
  unwrap<T = unknown>(key: Key): Observable<T>
  dispose(): void
}

type Class = abstract new (...values: never[]) => object

/** A base class, on top of `Base` if that is given, that ends its subscriptions in `dispose`. */
export function Disposable(): new () => Disposable
export function Disposable<Base extends Class>(
  Base: Base,
): Omit<Base, 'prototype'> & (new (...values: ConstructorParameters<Base>) => InstanceType<Base> & Disposable)
export function Disposable(Base: Class = class {}): unknown {
  return class extends (Base as new () => { dispose?(): void }) {
    subscribe(...values: Parameters<typeof subscribeTo>): unknown {
      const subscription = subscribeTo(...values)
      disposeWith(this, subscription)
      return subscription
    }

    unwrap(key: Key): unknown {
      return unwrap(this, key)
    }

    override dispose(): void {
      disposeDecorated(this)
      super.dispose?.()
    }
  }
}
