import { useMemo, useSyncExternalStore } from 'react'
import { outside } from '../../src/reactive/kernel/scope.js'
import { nodeOf } from '../../src/reactive/subscribable.js'
import type { ReadonlyObservable } from '../../src/reactive/types.js'

interface Snapshot<T> {
  value: T
  version: number
}

interface Store<T> {
  subscribe(changed: () => void): () => void
  read(): Snapshot<T>
}

// React compares snapshots, and an array that was edited in place is still the same array.
function storeOf<T>(source: ReadonlyObservable<T>): Store<T> {
  let notifications = 0
  let snapshot: Snapshot<T> | undefined
  return {
    subscribe(changed) {
      const subscription = outside(() => source.subscribe(() => (notifications++, changed())))
      return () => subscription.dispose()
    },
    read() {
      const value = source.peek()
      // Another copy of elko does not show its versions.
      const version = nodeOf(source)?._version ?? notifications
      if (snapshot?.version !== version || !Object.is(snapshot.value, value)) snapshot = { value, version }
      return snapshot
    },
  }
}

/** The value of an observable or a computed. The component renders again when it changes. */
export function useObservable<T>(source: ReadonlyObservable<T>): T {
  const store = useMemo(() => storeOf(source), [source])
  return useSyncExternalStore(store.subscribe, store.read, store.read).value
}
