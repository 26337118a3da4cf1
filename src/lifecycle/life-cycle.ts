import { computed, type ComputedOptions } from '../reactive/computed.js'
import { attempt, failures, rethrow } from '../reactive/kernel/failures.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { addCleanUp, disown, Owner } from '../reactive/kernel/owner.js'
import { outside, owner, within } from '../reactive/kernel/scope.js'
import { SubscriptionHandle } from '../reactive/kernel/subscription.js'
import type { Computed, Subscribable, Subscription, WritableComputed } from '../reactive/types.js'
import { anchorToNode } from './node-anchors.js'
import { unmasked } from './unmasked.js'

/** A function, or an object with `dispose` or `Symbol.dispose`. */
export type DisposableLike = (() => unknown) | { dispose(): unknown } | WithSymbolDispose

// Written so that it compiles whether or not a project's `lib` declares `Symbol.dispose`.
type WithSymbolDispose =
  SymbolConstructor extends { dispose: infer Key extends symbol } ? Record<Key, () => unknown> : never

type Callback = (...values: unknown[]) => unknown
type ResultOf<Method> = Method extends () => infer Result ? Result : never
/** Once `elko/bindings` is loaded, writing the computed calls the method with the value. */
type WriterOf<Method> =
  Method extends (...values: infer Values) => unknown ? (Values extends [] ? unknown : (...values: Values) => void)
  : unknown
type ListenerOptions = boolean | AddEventListenerOptions
type Listener<This, E> = ((this: This, event: E) => unknown) | (keyof This & string)
type EventFor<Type> = Type extends keyof HTMLElementEventMap ? HTMLElementEventMap[Type] : Event

/** What a LifeCycle owns. It is kept beside the object, which may be of any class that LifeCycle was mixed into. */
export class Holdings extends Owner {
  _node: Node | undefined
  _controller: AbortController | undefined
  /** For a component: the owner under which its view is mounted. */
  _viewOwner: Owner | undefined
}

const holdings = new WeakMap<object, Holdings>()

export function holdingsOf(lifeCycle: object): Holdings {
  let found = holdings.get(lifeCycle)
  if (!found) holdings.set(lifeCycle, (found = new Holdings()))
  return found
}

/** Has `parent` dispose `lifeCycle`, through its `dispose` method, which a subclass may extend. */
function handTo(parent: Owner, lifeCycle: LifeCycle): void {
  const own = holdingsOf(lifeCycle)
  const entry = addCleanUp(parent, () => {
    try {
      lifeCycle.dispose()
    } finally {
      // An override that forgets `super.dispose()` must not leak.
      own.dispose()
    }
  })
  addCleanUp(own, () => disown(entry))
  if (!(own._flags & DISPOSED)) own._owner ??= parent
}

function resolve(lifeCycle: object, method: unknown, caller: string): Callback {
  const found = typeof method === 'string' ? (lifeCycle as Record<string, unknown>)[method] : method
  if (typeof found !== 'function') {
    throw TypeError(
      `elko: ${lifeCycle.constructor.name}.${caller} needs a function or a method's name, not "${method}"`,
    )
  }
  return found as Callback
}

/** Owns computeds, subscriptions, listeners and other disposables, and disposes them together. */
export class LifeCycle {
  /** Gives a class, or one object, the members of LifeCycle that it does not have. */
  static mixInto<Target extends object>(
    target: Target,
  ): Target extends abstract new (...values: infer Values) => infer Instance ?
    Omit<Target, 'prototype'> & (new (...values: Values) => Instance & LifeCycle)
  : Target & LifeCycle
  static mixInto(target: object): object {
    const receiver = typeof target === 'function' ? (target.prototype as LifeCycle) : (target as LifeCycle)
    const ownDispose = receiver.dispose as (() => void) | undefined
    for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(LifeCycle.prototype))) {
      if (!(name in receiver)) Object.defineProperty(receiver, name, descriptor)
    }
    if (ownDispose && ownDispose !== LifeCycle.prototype.dispose) {
      receiver.dispose = function (): void {
        const from = failures.length
        attempt(() => ownDispose.call(this))
        attempt(() => holdingsOf(this).dispose())
        rethrow(from)
      }
    }
    return target
  }

  constructor() {
    if (owner) handTo(owner, this)
  }

  /** Aborted on disposal. */
  get signal(): AbortSignal {
    const own = holdingsOf(this)
    if (!own._controller) {
      const controller = (own._controller = new AbortController())
      addCleanUp(own, () => controller.abort())
    }
    return own._controller.signal
  }

  // A subclass may want the name for itself.
  set signal(value: unknown) {
    Object.defineProperty(this, 'signal', { value, writable: true, configurable: true, enumerable: true })
  }

  computed<T>(read: (this: this) => T): Computed<T>
  computed<Name extends keyof this & string>(method: Name): Computed<ResultOf<this[Name]>> & WriterOf<this[Name]>
  computed<T>(options: ComputedOptions<T, this> & { write: unknown }): WritableComputed<T>
  computed<T>(options: ComputedOptions<T, this>): Computed<T>
  computed(definition: unknown): Computed {
    const options = typeof definition === 'object' ? definition : { read: resolve(this, definition, 'computed') }
    return within(undefined, holdingsOf(this), () => computed({ owner: this, ...(options as { read: Callback }) }))
  }

  subscribe<T>(source: Subscribable<T>, callback: Listener<this, T>): Subscription
  subscribe<Message = unknown>(source: Subscribable, callback: Listener<this, Message>, event: string): Subscription
  subscribe(source: Subscribable, callback: unknown, event = 'change'): Subscription {
    const own = holdingsOf(this)
    const method = resolve(this, callback, 'subscribe')
    const subscription = within(undefined, own, () => source.subscribe(method, this, event))
    // Another copy of elko, or Knockout itself, knows nothing of this owner.
    if (!(subscription instanceof SubscriptionHandle)) this.addDisposable(subscription)
    return subscription
  }

  /** Without a target, listens on the node given to `anchorTo`. */
  addEventListener<Type extends string, E extends Event = EventFor<Type>>(
    target: EventTarget,
    type: Type,
    listener: Listener<this, E>,
    options?: ListenerOptions,
  ): void
  addEventListener<Type extends string, E extends Event = EventFor<Type>>(
    type: Type,
    listener: Listener<this, E>,
    options?: ListenerOptions,
  ): void
  addEventListener(...values: unknown[]): void {
    const own = holdingsOf(this)
    if (typeof values[0] === 'string') values.unshift(own._node)
    const [target, type, listener, options] = values as [EventTarget | undefined, string, unknown, ListenerOptions]
    if (!target) throw TypeError(`elko: addEventListener("${type}") needs a target, or an earlier anchorTo(node)`)
    const method = resolve(this, listener, 'addEventListener')
    const handle = (event: Event): void => void outside(() => method.call(this, event))
    unmasked(target).addEventListener(type, handle, options)
    addCleanUp(own, () => unmasked(target).removeEventListener(type, handle, options))
  }

  /** Disposes `disposable` with this LifeCycle, or at once if that has happened. Returns it. */
  addDisposable<T extends DisposableLike>(disposable: T): T {
    const members = Object(disposable) as Record<string | symbol, unknown>
    // `dispose` goes first because a computed is a function too.
    const method = members.dispose ?? members[Symbol.dispose ?? Symbol.for('Symbol.dispose')] ?? disposable
    if (typeof method !== 'function') {
      throw TypeError('elko: addDisposable needs a function, or an object with dispose or Symbol.dispose')
    }
    if (disposable instanceof LifeCycle) handTo(holdingsOf(this), disposable)
    else addCleanUp(holdingsOf(this), () => method.call(disposable))
    return disposable
  }

  /** Disposes this LifeCycle when another one is disposed, or when a node is removed. */
  anchorTo(anchor: LifeCycle | Node): this {
    if (typeof (anchor as LifeCycle | undefined)?.addDisposable === 'function') {
      ;(anchor as LifeCycle).addDisposable(this)
    } else if ((anchor as Node | undefined)?.nodeType) {
      const own = holdingsOf(this)
      own._node = anchor as Node
      addCleanUp(
        own,
        anchorToNode(own._node, () => this.dispose()),
      )
    } else {
      throw TypeError('elko: anchorTo needs a LifeCycle or a node')
    }
    return this
  }

  /** Disposes everything, newest first. If some of it throws, the rest is still disposed. */
  dispose(): void {
    holdingsOf(this).dispose()
  }
}
