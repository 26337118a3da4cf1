import { DEV } from '../reactive/dev.js'
import { attempt, catcherOf, catchRejection, contain, failures, rethrow } from '../reactive/kernel/failures.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { Owner } from '../reactive/kernel/owner.js'
import { owner, within } from '../reactive/kernel/scope.js'
import { warnOfNoOwner } from './ownership.js'

/** What waits for the nodes being built to be in place. Undefined while none are being built. */
export let waitingForMount: (() => void)[] | undefined

/** Calls `build`, and then what `onMount` was given meanwhile. */
export function mounting<A>(build: (argument: A) => void, argument?: A): void {
  const outer = waitingForMount
  const from = failures.length
  const waiting: (() => void)[] = (waitingForMount = [])
  attempt(build, argument)
  waitingForMount = outer
  if (failures.length === from) for (const callback of waiting) attempt(callback)
  rethrow(from)
}

/** Calls `build` and drops what `onMount` was given meanwhile, as a server must. */
export function withoutMounting<Result>(build: () => Result): Result {
  const outer = waitingForMount
  waitingForMount = []
  try {
    return build()
  } finally {
    waitingForMount = outer
  }
}

/** Runs `callback` once the nodes of the view that is being set up are in place. Never on a server. */
export function onMount(callback: () => unknown): void {
  if (owner) {
    // An owner of its own, which tells whether a region has run again in the meantime.
    const scope = new Owner(owner)
    const run = (): void => {
      if (scope._flags & DISPOSED) return
      const [from, catcher] = [failures.length, catcherOf(scope)]
      attempt(() => catchRejection(within(undefined, scope, callback), scope))
      // An element's own fault ends its start.
      if (catcher?._isBoundary) contain(from, catcher)
      rethrow(from)
    }
    if (waitingForMount) waitingForMount.push(run)
    else run()
  } else if (DEV) {
    warnOfNoOwner('onMount')
  }
}
