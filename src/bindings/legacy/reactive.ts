// The corners of Knockout's reactive API that only `ko` offers.
import { DEV } from '../../reactive/dev.js'
import { delayEvaluation } from '../../reactive/extenders/built-in.js'
import { Derived } from '../../reactive/kernel/derived.js'
import type { Value } from '../../reactive/kernel/value.js'
import * as observables from '../../reactive/observable.js'
import { initSubscribable, nodeOf, setCallbackStandIn, subscribableFn } from '../../reactive/subscribable.js'
import type { Computed, Observable, Subscribable } from '../../reactive/types.js'
import { warn } from '../../reactive/warn.js'
import { computed } from '../reactive/computed.js'
import { installDependencyDetection } from './dependency-detection.js'

/** Knockout tells its kinds apart by the factory under this key, and some plugins read it. */
const KIND = '__ko_proto__'

const throttles = new WeakMap<Computed, number>()

function kindOf(value: unknown): unknown {
  return typeof value === 'function' && Reflect.get(value, KIND)
}

function isOurKind(kind: unknown): boolean {
  return kind === observables.observable || kind === computed
}

/** What the debug build leaves readable, and other code has come to use. */
function addDebugMembers(): void {
  Object.assign(subscribableFn, {
    hasSubscriptionsForEvent(this: Subscribable, event: string): number {
      return this.getSubscriptionsCount(event)
    },
    isDifferent(this: Observable, a: unknown, b: unknown): boolean {
      return !this.equalityComparer?.(a, b)
    },
  })
  Object.defineProperty(observables.observable.fn, '_latestValue', {
    get(this: Observable) {
      return nodeOf(this)?._value
    },
    set(this: Observable, value: unknown) {
      nodeOf<Value>(this)._value = value
    },
  })
  Object.defineProperty(computed.fn, 'hasWriteFunction', {
    get(this: Computed) {
      return observables.isWritableObservable(this)
    },
  })
}

export function installLegacyMembers(): void {
  Reflect.set(observables.observable.fn, KIND, observables.observable)
  Reflect.set(computed.fn, KIND, computed)
  observables.acceptLookalikes((candidate) => isOurKind(kindOf(candidate)))
  // Knockout fails only when such a subscriber is due, which in a working program is never.
  // Written in place: given a function's name here, the minifier of webpack 5.114 writes a syntax error.
  setCallbackStandIn((callback) => {
    if (DEV) warn(`subscribe needs a function, not ${callback === null ? null : typeof callback}`)
    return () => {
      throw TypeError('elko: subscribe needs a function')
    }
  })
  Object.defineProperty(computed.fn, 'throttleEvaluation', {
    configurable: true,
    get(this: Computed) {
      return throttles.get(this)
    },
    set(this: Computed, timeout: number) {
      const wasThrottled = throttles.get(this)
      throttles.set(this, timeout)
      const node = nodeOf<Derived>(this)
      if (timeout > 0) delayEvaluation(node, timeout)
      else if (wasThrottled) node._update = Derived.prototype._update
    },
  })
  subscribableFn.init = (instance) => void initSubscribable(instance)
  addDebugMembers()
  installDependencyDetection()
}

export function isObservable<T = unknown>(value: unknown): value is Observable<T> {
  const kind = kindOf(value)
  if (kind && !isOurKind(kind)) {
    throw Error('Invalid object that looks like an observable; possibly from another Knockout instance')
  }
  return observables.isObservable(value)
}

export function isComputed<T = unknown>(value: unknown): value is Computed<T> {
  return kindOf(value) === computed
}
