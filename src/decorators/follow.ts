import { computedContext } from '../reactive/computed-context.js'
import { pureComputed } from '../reactive/computed.js'
import { readableFn } from '../reactive/observable.js'
import { nodeOf } from '../reactive/subscribable.js'
import type { Computed, Subscribable } from '../reactive/types.js'

/** Returns a test of whether `source` has since notified regardless of its value, as `notify: 'always'` makes it. */
function watchForInsistence(source: Subscribable): () => boolean {
  const node = nodeOf(source)
  const { _version: version, _value: value } = node
  return () =>
    node._version !== version &&
    ((source as Computed).equalityComparer === null || readableFn.equalityComparer(value, node._value))
}

/** A computed of `read`. It notifies when the result changes, and whenever something that it read insists. */
export function follow(read: () => unknown): Computed {
  let tests: (() => boolean)[] = []
  let isInsisted = false
  const result = pureComputed(() => {
    const value = read()
    isInsisted = tests.some((hasInsisted) => hasInsisted())
    tests = computedContext.getDependencies()!.map(watchForInsistence)
    return value
  })
  result.equalityComparer = (old, value) => !isInsisted && readableFn.equalityComparer(old, value)
  return result
}
