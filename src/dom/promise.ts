import { catcherOf } from '../reactive/kernel/failures.js'
import { invalidate, Source, track } from '../reactive/kernel/graph.js'
import { Owner } from '../reactive/kernel/owner.js'
import { flush } from '../reactive/kernel/queue.js'
import type { View } from '../view/description.js'

/** A live value for a promise, which reaches its region only through links that disposal cuts. */
export function followPromise(promise: PromiseLike<View>, owner: Owner): () => View {
  const result = new Source<View>()
  const scope = new Owner(owner)
  promise.then(
    (view) => {
      result._value = view
      invalidate(result)
      flush()
    },
    (error: unknown) => {
      if (catcherOf(scope)?._catch!(error, true) !== false) throw error
    },
  )
  return () => {
    track(result)
    return result._value
  }
}
