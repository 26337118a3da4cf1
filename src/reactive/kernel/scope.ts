import { DEV } from '../dev.js'
import type { Observer } from './graph.js'
import type { Owner } from './owner.js'

/** The node that reads become dependencies of. */
export let observer: Observer | undefined
/** The owner of whatever is created now. */
export let owner: Owner | undefined
/** Development only: hears of reads that nothing tracks, until the scope changes. */
export let onUntrackedRead: (() => void) | undefined

export function listenForUntrackedReads(listener: () => void): void {
  onUntrackedRead = listener
}

export function setOwner(next: Owner | undefined): void {
  owner = next
}

/** Changes the scope. The caller changes it back. */
export function enter(nextObserver: Observer | undefined, nextOwner: Owner | undefined, listener?: () => void): void {
  observer = nextObserver
  owner = nextOwner
  if (DEV) onUntrackedRead = listener
}

/** Calls `work` with another observer and owner. */
export function within<R, A>(
  nextObserver: Observer | undefined,
  nextOwner: Owner | undefined,
  work: (argument: A) => R,
  argument?: A,
): R {
  const outerObserver = observer
  const outerOwner = owner
  const outerListener = DEV ? onUntrackedRead : undefined
  enter(nextObserver, nextOwner)
  try {
    // `work` may be an observable, for which even an argument of `undefined` is a write.
    return argument === undefined ? (work as () => R)() : work(argument)
  } finally {
    enter(outerObserver, outerOwner, outerListener)
  }
}

/** Calls code that merely runs meanwhile: it is neither tracked nor owned. */
export function outside<R, A>(work: (argument: A) => R, argument?: A): R {
  return within(undefined, undefined, work, argument)
}
