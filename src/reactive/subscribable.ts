import { DEV } from './dev.js'
import { applyExtenders } from './extend.js'
import { invalidate, Source } from './kernel/graph.js'
import { flush } from './kernel/queue.js'
import { announce, post, postChange, Subscriber } from './kernel/subscriber.js'
import type { Value } from './kernel/value.js'
import type { ExtenderOptions, Subscribable, SubscribableFunctions } from './types.js'
import { warn } from './warn.js'

/** The key of a subscribable's graph node. Each copy of elko has its own. */
export const NODE = Symbol()

export interface WithNode<N = Source> {
  [NODE]: N
}

export function nodeOf<N extends Source = Source>(subscribable: unknown): N {
  return (subscribable as WithNode<N>)[NODE]
}

/** Gives `target` a node with no value. No message equals NODE, so none is taken for a change of value. */
export function initSubscribable<T extends object>(target: T): T {
  const node = ((target as WithNode)[NODE] = new Source(NODE))
  ;(node as { _facade?: unknown })._facade = target
  return target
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

  subscribe(this: WithNode, callback: (value: unknown) => unknown, target?: unknown, event?: string): Subscriber {
    if (typeof callback !== 'function') throw TypeError('elko: subscribe needs a function')
    let source = this[NODE]
    source._prepareFor?.(event || 'change')
    if (event && event !== 'change') {
      const events = (source._events ??= new Map())
      if (!(source = events.get(event))) events.set(event, (source = new Source()))
    }
    return new Subscriber(source, target ? callback.bind(target) : callback)
  },

  notifySubscribers(this: WithNode<Value>, value: unknown, event?: string): void {
    const node = this[NODE]
    if (event === 'beforeChange' || event === 'spectate') {
      if (node._events) announce(node, event, value)
      return
    }
    if (event && event !== 'change') {
      post(node._events?.get(event), value)
    } else {
      node._changing?.(false)
      // Only the node's own value is a change, which may coalesce. Anything else is a message.
      if (Object.is(value, node._value)) invalidate(node)
      else postChange(node, value)
      node._changing?.(true)
    }
    flush()
  },

  getSubscriptionsCount(this: WithNode, event?: string): number {
    const node = this[NODE]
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
