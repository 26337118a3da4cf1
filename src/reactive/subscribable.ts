import { DEV } from './dev.js'
import { applyExtenders } from './extend.js'
import { invalidate, Source } from './kernel/graph.js'
import { flush } from './kernel/queue.js'
import { announce, type Callback, post, postChange, Subscriber } from './kernel/subscriber.js'
import type { Value } from './kernel/value.js'
import type { ExtenderOptions, Subscribable, SubscribableFunctions, Subscription } from './types.js'
import { warn } from './warn.js'

/** The key of a subscribable's graph node. Each copy of elko has its own. */
export const NODE = Symbol()

export interface WithNode<N = Source> {
  [NODE]: N
}

/** A subscribable that is not a function has its node behind one, where code that walks objects does not look. */
interface WithHiddenNode {
  '_ko_node'?(key: symbol): unknown
}

export function nodeOf<N extends Source = Source>(subscribable: unknown): N {
  return (subscribable as WithNode<N>)[NODE] ?? ((subscribable as WithHiddenNode)['_ko_node']?.(NODE) as N)
}

/** Gives `target` a node with no value. No message equals NODE, so none is taken for a change of value. */
export function initSubscribable<T extends object>(target: T): T {
  const node = Object.assign(new Source(NODE), { _facade: target })
  // Under a string, so that whatever copies the members of `target` to another object takes the node along.
  return Object.assign(target, { '_ko_node': (key: symbol) => (key === NODE ? node : undefined) })
}

/** Lets a node choose the class of its subscribers. */
interface WithOwnSubscribers extends Source {
  _listen?(callback: Callback): Subscriber
}

/** Set by Knockout's layer. Gives what to call in place of a callback that is not a function. */
let standInFor: ((given: unknown) => Callback) | undefined

export function setCallbackStandIn(standIn: typeof standInFor): void {
  standInFor = standIn
}

/** Set by TKO's layer. Subscribes what is not a function, if it knows how. */
let subscribeObject: ((source: Subscribable, given: unknown, event?: string) => Subscription | undefined) | undefined

export function setObjectSubscriber(subscribe: typeof subscribeObject): void {
  subscribeObject = subscribe
}

function countObservers(source: Source | undefined): number {
  // An observer can hold two links to one source, if another evaluation read it in between.
  const observers = new Set()
  for (let link = source?._subs; link; link = link._nextSub) observers.add(link._observer)
  return observers.size
}

/** Inherits from Function.prototype so that observables keep `call`, `apply` and `bind`. */
export const subscribableFn = {
  __proto__: Function.prototype,

  subscribe(this: Subscribable, callback: Callback, target?: unknown, event?: string): Subscription {
    if (typeof callback !== 'function') {
      const observed = subscribeObject?.(this, callback, event)
      if (observed) return observed
      if (!standInFor) throw TypeError('elko: subscribe needs a function')
      callback = standInFor(callback)
    }
    if (target) callback = callback.bind(target)
    let source = nodeOf<WithOwnSubscribers>(this)
    source._prepareFor?.(event || 'change')
    if (event && event !== 'change') {
      const events = (source._events ??= new Map())
      if (!events.has(event)) events.set(event, new Source())
      source = events.get(event)
      source._prepareFor?.(event)
    }
    return (source._listen?.(callback) ?? new Subscriber(source, callback))._handOut()
  },

  notifySubscribers(this: Subscribable, value: unknown, event?: string): void {
    const node = nodeOf<Value>(this)
    if (!event || event === 'change') {
      node._changing?.(false)
      // Only the node's own value is a change, which may coalesce. Anything else is a message.
      if (Object.is(value, node._value)) invalidate(node)
      else postChange(node, value)
      node._changing?.(true)
    } else if (event === 'beforeChange' || event === 'spectate') {
      if (node._events) announce(node, event, value)
      return
    } else {
      post(node._events?.get(event), value)
    }
    flush()
  },

  getSubscriptionsCount(this: Subscribable, event?: string): number {
    const node = nodeOf(this)
    let count = !event || event === 'change' ? countObservers(node) : 0
    node._events?.forEach((source, name) => {
      if (!event || event === name) count += countObservers(source)
    })
    return count
  },

  extend(this: Subscribable, options?: ExtenderOptions): Subscribable {
    return applyExtenders(this, options)
  },

  toString(this: unknown): string {
    if (DEV && typeof this === 'function') {
      warn(
        'an observable was turned into text, which gives "[object Object]". Call it inside a function: () => `${count()}`',
      )
    }
    return '[object Object]'
  },
} as unknown as SubscribableFunctions

export interface SubscribableConstructor {
  new <T = unknown>(): Subscribable<T>
  /** `subscribable.call(object)` makes an existing object subscribable. */
  (this: object): void
  readonly fn: SubscribableFunctions
}

export const subscribable = /* @__PURE__ */ Object.assign(
  function (this: object): void {
    if (Object.getPrototypeOf(this) === Object.prototype) Object.setPrototypeOf(this, subscribableFn)
    else if (!isSubscribable(this)) Object.assign(this, subscribableFn)
    initSubscribable(this)
  },
  { fn: subscribableFn, prototype: subscribableFn },
) as unknown as SubscribableConstructor

export function isSubscribable<T = unknown>(value: unknown): value is Subscribable<T> {
  const candidate = value as Partial<Subscribable> | null | undefined
  return typeof candidate?.subscribe === 'function' && typeof candidate.notifySubscribers === 'function'
}
