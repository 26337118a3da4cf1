import { trackChanges } from '../arrays/track-changes.js'
import { computed } from '../computed.js'
import type { Extender } from '../extend.js'
import { Derived } from '../kernel/derived.js'
import { MARK_AGAIN, UNEVALUATED, ASLEEP } from '../kernel/flags.js'
import { catchUp } from '../kernel/graph.js'
import { readableFn } from '../observable.js'
import { nodeOf } from '../subscribable.js'
import type { Observable, Subscribable } from '../types.js'
import { setReportingTimeout } from './async-errors.js'
import { isDeferred, limit } from './limiter.js'
import { tasks } from './tasks.js'

/** Wraps `action` in a function that is called at each change and decides when `action` runs. */
export type RateLimitMethod = (action: () => void, timeout: number, options: RateLimitOptions) => () => void

export interface RateLimitOptions {
  timeout: number
  method?: 'notifyAtFixedRate' | 'notifyWhenChangesStop' | RateLimitMethod
  [option: string]: unknown
}

type Timer = ReturnType<typeof setTimeout> | undefined

function atFixedRate(action: () => void, timeout: number): () => void {
  let timer: Timer
  return () => {
    timer ??= setReportingTimeout(() => {
      timer = undefined
      action()
    }, timeout)
  }
}

function whenChangesStop(action: () => void, timeout: number): () => void {
  let timer: Timer
  return () => {
    clearTimeout(timer)
    timer = setReportingTimeout(action, timeout)
  }
}

function rateLimit(target: Subscribable, option: number | RateLimitOptions): void {
  const { timeout, method } = typeof option === 'number' ? { timeout: option, method: undefined } : option
  const wrap =
    typeof method === 'function' ? method : method === 'notifyWhenChangesStop' ? whenChangesStop : atFixedRate
  limit(target, (release) => wrap(release, timeout, option as RateLimitOptions))
}

export function deferred(target: Subscribable, option: unknown): void {
  if (option !== true) {
    throw Error(
      "The 'deferred' extender only accepts the value 'true', " +
        'because it is not supported to turn deferral off once enabled.',
    )
  }
  const asTask = (release: () => void): (() => void) => {
    let handle = 0
    // Each change moves the task to the back, behind those of whatever it depends on.
    return () => {
      tasks.cancel(handle)
      handle = tasks.schedule(release)
    }
  }
  if (!isDeferred(target)) limit(target, asTask, true)
}

/** Unlike a rate limit, this keeps the old value even for a reader. */
export function delayEvaluation(node: Derived, timeout: number): void {
  const evaluateLater = whenChangesStop(() => {
    node._flags |= MARK_AGAIN
    node._force()
  }, timeout)
  node._update = () => {
    if (node._flags & (ASLEEP | UNEVALUATED)) return node._evaluate()
    catchUp(node)
    evaluateLater()
  }
}

function throttle(target: Observable, timeout: number): Subscribable {
  const node = nodeOf(target)
  Object.assign(target, { throttleEvaluation: timeout })
  if (node instanceof Derived) delayEvaluation(node, timeout)
  let latest: unknown
  const writeLater = whenChangesStop(() => target(latest), timeout)
  return computed({
    read: () => target(),
    write(value) {
      latest = value
      writeLater()
    },
  })
}

function notify(target: Observable, when: unknown): void {
  target.equalityComparer = when === 'always' ? null : readableFn.equalityComparer
}

export const builtInExtenders: Record<string, Extender> = {
  rateLimit,
  deferred,
  throttle,
  notify,
  trackArrayChanges: trackChanges,
}
