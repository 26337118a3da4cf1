import type { Observable } from '../reactive/types.js'
import { disposeDecorated, disposeWith } from './disposal.js'
import { adoptFields, unwrap } from './hidden.js'
import { defineHidden, type Key } from './member.js'
import { subscribeTo, type SubscribeTo } from './subscribe.js'

export interface Disposable {
  /** As the function `subscribe`, until the instance is disposed. */
  subscribe: SubscribeTo
  unwrap<T = unknown>(key: Key): Observable<T>
  dispose(): void
}

type Class = abstract new (...values: never[]) => object

/** A subclass of `Base` that is not a `class`, since code compiled for ES5 calls its base without `new`. */
function callableSubclassOf(Base: Class): Class {
  const needsNew = !Object.getOwnPropertyDescriptor(Base, 'prototype')?.writable
  function Subclass(this: object, ...values: unknown[]): unknown {
    if (new.target || needsNew) return Reflect.construct(Base, values, new.target ?? this.constructor)
    return Reflect.apply(Base, this, values)
  }
  Object.setPrototypeOf(Subclass.prototype, Base.prototype)
  return Object.setPrototypeOf(Subclass, Base)
}

/** A base class, on top of `Base` if that is given, that ends its subscriptions in `dispose`. */
export function Disposable(): new () => Disposable
export function Disposable<Base extends Class>(
  Base: Base,
): Omit<Base, 'prototype'> & (new (...values: ConstructorParameters<Base>) => InstanceType<Base> & Disposable)
export function Disposable(Base = function () {} as unknown as Class): unknown {
  if (typeof Base !== 'function' || !Base.prototype) throw TypeError('elko: Disposable needs a class, or nothing')
  const methods = {
    subscribe(this: object, ...values: Parameters<typeof subscribeTo>): unknown {
      adoptFields(this)
      const subscription = subscribeTo(...values)
      disposeWith(this, subscription)
      return subscription
    },

    unwrap(this: object, key: Key): unknown {
      return unwrap(this, key)
    },

    dispose(this: object): void {
      disposeDecorated(this)
      Base.prototype.dispose?.call(this)
    },
  }
  const Subclass = callableSubclassOf(Base)
  for (const [name, method] of Object.entries(methods)) defineHidden(Subclass.prototype, name, method)
  return Subclass
}
