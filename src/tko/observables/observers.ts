// Subscribables as the Observable proposal describes them, which is what RxJS and its kin take.
import { outside } from '../../reactive/kernel/scope.js'
import { SubscriptionHandle } from '../../reactive/kernel/subscription.js'
import { isObservable } from '../../reactive/observable.js'
import { setObjectSubscriber, subscribableFn } from '../../reactive/subscribable.js'
import type { Subscribable, Subscription } from '../../reactive/types.js'

interface Observer {
  next(value: unknown): unknown
}

function observe(source: Subscribable, given: unknown, event = 'change'): Subscription | undefined {
  const observer = given as Observer
  if (typeof observer?.next !== 'function') return undefined
  const subscription = source.subscribe((value) => observer.next(value), undefined, event)
  const dispose = (): void => {
    handle.closed = true
    subscription.dispose()
  }
  const handle = Object.assign(new SubscriptionHandle(dispose), { closed: false, unsubscribe: dispose })
  try {
    if (isObservable(source) && event === 'change') outside(() => observer.next(source.peek()))
  } catch (error) {
    // The caller never gets the subscription, and so could not end it.
    dispose()
    throw error
  }
  return handle as Subscription
}

export function acceptObservers(): void {
  setObjectSubscriber(observe)
  Object.defineProperty(subscribableFn, (Symbol as { observable?: symbol }).observable ?? '@@observable', {
    configurable: true,
    writable: true,
    value(this: Subscribable) {
      return this
    },
  })
}
