// The corners of Knockout's reactive API that only `ko` offers.
import { computedContext } from '../../reactive/computed-context.js'
import * as computeds from '../../reactive/computed.js'
import { delayEvaluation } from '../../reactive/extenders/built-in.js'
import { Derived } from '../../reactive/kernel/derived.js'
import * as observables from '../../reactive/observable.js'
import { initSubscribable, nodeOf, subscribableFn } from '../../reactive/subscribable.js'
import type { Computed, Observable } from '../../reactive/types.js'

/** Knockout tells its kinds apart by the factory under this key, and some plugins read it. */
const KIND = '__ko_proto__'

const throttles = new WeakMap<Computed, number>()

function kindOf(value: unknown): unknown {
  return typeof value === 'function' && Reflect.get(value, KIND)
}

export function installLegacyMembers(): void {
  Reflect.set(observables.observable.fn, KIND, observables.observable)
  Reflect.set(computeds.computed.fn, KIND, computeds.computed)
  Object.defineProperty(computeds.computed.fn, 'throttleEvaluation', {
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
  Reflect.set(computedContext, 'end', () => {
    throw Error("elko: computedContext.end belongs to Knockout's internals. Use ignoreDependencies")
  })
}

export function isObservable<T = unknown>(value: unknown): value is Observable<T> {
  const kind = kindOf(value)
  if (kind && kind !== observables.observable && kind !== computeds.computed) {
    throw Error('Invalid object that looks like an observable; possibly from another Knockout instance')
  }
  return observables.isObservable(value)
}

export function isComputed<T = unknown>(value: unknown): value is Computed<T> {
  return kindOf(value) === computeds.computed
}
