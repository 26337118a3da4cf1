// Knockout's `computed`, `pureComputed` and `when`. Their results have the same methods as the core's.
import * as core from '../../reactive/computed.js'
import { outside } from '../../reactive/kernel/scope.js'
import type { Computed, Subscription } from '../../reactive/types.js'
import type * as waiting from '../../reactive/when.js'
import { KnockoutDerived } from './node.js'

export const computed = /* @__PURE__ */ Object.assign(
  function (definition: core.Definition, target?: unknown, options?: core.Options): Computed {
    return core.createComputed(KnockoutDerived, definition, target, options)
  },
  { fn: core.computed.fn },
) as core.ComputedFactory

export const pureComputed = function (definition: core.Definition, target?: unknown): Computed {
  return core.createComputed(KnockoutDerived, definition, target, undefined, true)
} as core.PureComputedFactory

export const when = function (
  predicate: () => unknown,
  callback?: ((value: unknown) => unknown) | null,
  target?: unknown,
): Subscription | Promise<unknown> {
  if (!callback) return new Promise((resolve) => when(predicate, resolve, target))
  const condition = pureComputed(predicate, target).extend({ notify: 'always' })
  const subscription = condition.subscribe((value) => {
    if (!value) return
    subscription.dispose()
    condition.dispose()
    callback.call(target, value)
  })
  // As a notification, so that `deferUpdates` puts it off.
  outside(() => condition.notifySubscribers(condition.peek()))
  return subscription
} as typeof waiting.when
