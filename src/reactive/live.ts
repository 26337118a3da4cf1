import { invalidate, Source, track } from './kernel/graph.js'
import { flush } from './kernel/queue.js'
import { BRAND } from './observable.js'
import { NODE } from './subscribable.js'
import type { Subscription } from './types.js'

interface Foreign {
  peek(): unknown
  [BRAND](listener: () => void): Subscription
}

/** Another copy's observable cannot be linked into this graph, so a node that follows it stands in. */
function readForeign(foreign: Foreign): unknown {
  const standIn = new Source()
  let subscription: Subscription
  standIn._watch = (watched) => {
    if (watched) {
      subscription = foreign[BRAND](() => {
        invalidate(standIn)
        flush()
      })
    } else {
      subscription.dispose()
    }
  }
  track(standIn)
  return foreign.peek()
}

/** Calls a function, or reads an observable of any copy of elko, as a dependency. Other values pass through. */
export function readLive(value: unknown): unknown {
  if (typeof value !== 'function') return value
  return BRAND in value && !(NODE in value) ? readForeign(value as unknown as Foreign) : value()
}
