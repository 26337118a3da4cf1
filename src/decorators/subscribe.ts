import { DEV } from '../reactive/dev.js'
import { Owner } from '../reactive/kernel/owner.js'
import { owner, within } from '../reactive/kernel/scope.js'
import { SubscriptionHandle } from '../reactive/kernel/subscription.js'
import type { Subscribable, Subscription } from '../reactive/types.js'
import { warn } from '../reactive/warn.js'
import { disposeWith, ensureDispose } from './disposal.js'
import { events, type EventType } from './event.js'
import { isWithdrawingFirstValue } from './first-value.js'
import { follow } from './follow.js'
import { addSubscriber, settleMember } from './hidden.js'
import { checkMemberNames, classOf } from './member-names.js'
import { type Key, type MemberDecorator, memberDecorator } from './member.js'
import { declarationIn, notesOf } from './notes.js'

type Callback = { hear(...values: unknown[]): unknown }['hear']

export interface SubscribeOptions {
  once?: boolean
  event?: string
}

/** Subscribes to what a function reads, or to an `@event`. */
export interface SubscribeTo {
  <T>(read: () => T[], callback: Callback, options: SubscribeOptions & { event: 'arrayChange' }): Subscription
  <Values extends unknown[]>(
    event: EventType<Values>,
    callback: (...values: Values) => unknown,
    options?: SubscribeOptions,
  ): Subscription
  <T>(read: () => T, callback: (value: T) => unknown, options?: SubscribeOptions): Subscription
  <Values extends unknown[]>(
    event: (...values: Values) => void,
    callback: (...values: Values) => unknown,
    options?: SubscribeOptions,
  ): Subscription
}

function listen(source: Subscribable, callback: Callback, event = 'change'): Subscription {
  if (event === 'arrayChange') source.extend({ trackArrayChanges: true })
  return source.subscribe(callback, undefined, event)
}

export function subscribeTo(source: () => unknown, callback: Callback, options?: SubscribeOptions): Subscription {
  if (typeof source !== 'function') throw TypeError('elko: subscribe needs a function that reads, or an @event')
  const subscription = new Owner(owner)
  const hear: Callback = (...values) => {
    if (options?.once) subscription.dispose()
    callback(...values)
  }
  within(undefined, subscription, () => {
    if (events.has(source)) return (source as EventType).subscribe(hear)
    const value = follow(source)
    // Asleep, it would have no other event to tell of.
    if (options?.event) value.subscribe(() => {})
    return listen(value, hear, options?.event)
  })
  return new SubscriptionHandle(() => subscription.dispose())
}

function methodOf(instance: object, name: Key): Callback {
  const method = Reflect.get(instance, name)
  if (typeof method === 'function') return method
  throw TypeError(`elko: @subscribe in ${classOf(instance).name} found no method named "${String(name)}"`)
}

function decorator(target: Key | Callback, event?: string, disposesWithInstance = true): MemberDecorator {
  if (!/string|symbol|function/.test(typeof target)) throw TypeError('elko: @subscribe needs a name or a function')
  if (event != null && typeof event !== 'string') {
    throw TypeError(`elko: subscribe needs a callback second, or as a decorator an event's name, not ${String(event)}`)
  }
  let isApplied = false
  // `subscribe(() => x)` with its callback left out is also a decorator, and shows only by never being applied.
  if (DEV && typeof target === 'function' && !target.length) {
    queueMicrotask(() => {
      if (!isApplied) warn('subscribe(read) was given no callback and decorates nothing. Call subscribe(read, callback)')
    })
  }
  return memberDecorator('subscribe', ['accessor', 'field', 'getter', 'method'], (member) => {
    isApplied = true
    const isMethod = member._kind === 'method'
    if (isMethod && typeof target === 'function') {
      throw TypeError(`elko: @subscribe on the method "${String(member._key)}" needs the name of an observable member`)
    }
    const [key, callback] = isMethod ? [target as Key, member._key] : [member._key, target]
    member._forHolder((holder) => {
      if (disposesWithInstance) ensureDispose(holder)
      addSubscriber(holder, key, (hidden, instance) => {
        const hear: Callback = (value) => {
          if (isWithdrawingFirstValue) return
          const listener = typeof callback === 'function' ? callback : methodOf(instance, callback)
          listener.call(instance, value)
        }
        const subscription = listen(hidden, hear, event ?? undefined)
        if (disposesWithInstance) disposeWith(instance, subscription)
      })
      // A prototype cannot be judged, because a subclass may bring the member.
      if (!member._isStandard || (!isMethod && member._kind !== 'getter')) return
      checkMemberNames(holder)
      // A base class's constructor has run by now, and may have used its members.
      declarationIn(notesOf(holder, key))?._find!._catchUp(holder)
    })
    member._whenDefined((instance) => settleMember(instance, key))
  })
}

/** On an observable member it takes a callback, or a method's name. On a method it takes the member's name. */
type SubscribeDecorator = (target: Key | Callback, event?: string, disposesWithInstance?: boolean) => MemberDecorator

export const subscribe = ((...values: unknown[]) =>
  Reflect.apply(typeof values[1] === 'function' ? subscribeTo : decorator, undefined, values)) as SubscribeTo &
  SubscribeDecorator
