import { pureComputed } from './computed.js'
import { Owner } from './kernel/owner.js'
import { outside, owner, within } from './kernel/scope.js'
import { SubscriptionHandle } from './kernel/subscription.js'
import type { Subscription } from './types.js'

type Truthy<T> = Exclude<T, false | 0 | '' | null | undefined>

/** Calls `callback` once, as soon as `predicate` is truthy; without a callback, returns a promise. */
export function when<T, Target = undefined>(
  predicate: (this: Target) => T,
  callback: (this: Target, value: Truthy<T>) => unknown,
  target?: Target,
): Subscription
export function when<T, Target = undefined>(
  predicate: (this: Target) => T,
  callback?: null,
  target?: Target,
): Promise<Truthy<T>>
export function when(
  predicate: () => unknown,
  callback?: ((value: unknown) => unknown) | null,
  target?: unknown,
): Subscription | Promise<unknown> {
  if (!callback) return new Promise((resolve) => when(predicate, resolve, target))
  const waiting = new Owner(owner)
  const check = (value: unknown): void => {
    if (value) {
      waiting.dispose()
      callback.call(target, value)
    }
  }
  const condition = within(undefined, waiting, () => {
    const created = pureComputed(predicate, target)
    created.subscribe(check)
    return created
  })
  outside(check, condition.peek())
  return new SubscriptionHandle(() => waiting.dispose())
}
