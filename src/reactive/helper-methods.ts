// The methods that TKO adds to Knockout's observables.
import { computed } from './computed.js'
import { outside } from './kernel/scope.js'
import { isObservable, observableFn } from './observable.js'
import { subscribableFn } from './subscribable.js'
import type { Observable, Subscribable, Subscription } from './types.js'

function once(this: Subscribable, callback: (value: unknown) => unknown): Subscription {
  if (typeof callback !== 'function') throw TypeError('elko: once needs a function')
  const subscription = this.subscribe((value) => {
    subscription.dispose()
    callback(value)
  })
  return subscription
}

function next(this: Subscribable): Promise<unknown> {
  return new Promise((resolve) => this.once(resolve))
}

/** Makes a method that waits until its test gives `answer`. */
function waitingFor(answer: boolean): (this: Subscribable, test: unknown, ...result: unknown[]) => Promise<unknown> {
  return function (test, ...result) {
    return new Promise((resolve, reject) => {
      const check = (value: unknown): void => {
        try {
          if (!!(typeof test === 'function' ? test(value) : value === test) !== answer) return
          resolve(result.length ? result[0] : value)
        } catch (error) {
          reject(error)
        }
        subscription.dispose()
      }
      const subscription = this.subscribe(check)
      if (isObservable(this)) outside(() => check(this.peek()))
    })
  }
}

function modify(this: Observable, change: (value: unknown) => unknown, peek = true): unknown {
  if (typeof change !== 'function') throw TypeError('elko: modify needs a function')
  return this(change(peek ? this.peek() : this()))
}

function addMissing(target: object, methods: Record<string, unknown>): void {
  for (const name in methods) (target as typeof methods)[name] ??= methods[name]
}

export function installHelperMethods(): void {
  addMissing(subscribableFn, { once, next, when: waitingFor(true), yet: waitingFor(false) })
  addMissing(observableFn, { modify })
  addMissing(computed.fn, { modify })
}
