/*
 * A member's first value is in its observable from the start, for the extenders that look at it or replace it as they
 * are applied. Then it is taken out, unannounced, and written like any later value, for those that filter or follow it.
 */
import { isWritableObservable } from '../reactive/observable.js'
import { nodeOf } from '../reactive/subscribable.js'
import type { Observable } from '../reactive/types.js'
import type { Hidden } from './hidden.js'

/** True while the readers of a member learn that its extenders refused the first value. That is no change to report. */
export let isWithdrawingFirstValue = false

function emptySilently(cell: Observable, empty: unknown): void {
  const node = nodeOf(cell)
  node._value = empty
  // It compares each array with the last one that it saw.
  const changeTracker = node._events?.get('arrayChange')
  if (changeTracker?._subs) changeTracker._watch?.(true)
}

function withdraw(cell: Observable): void {
  isWithdrawingFirstValue = true
  try {
    cell.valueHasMutated()
  } finally {
    isWithdrawingFirstValue = false
  }
}

/** Passes over the comparer, which may not expect an empty side. */
function writeDirectly(cell: Observable, empty: unknown): void {
  const value = cell.peek()
  emptySilently(cell, empty)
  cell.valueWillMutate()
  nodeOf(cell)._value = value
  cell.valueHasMutated()
}

function writeFiltered(hidden: Hidden, cell: Observable, first: unknown, empty: unknown): void {
  // A throttle would leave the member empty until its time is up.
  if (hidden._isThrottled) return void hidden._observable(first)
  emptySilently(cell, empty)
  hidden._observable(first)
  if (cell.peek() === empty) withdraw(cell)
}

/** `cell` holds the value, and is what the extenders started from. `empty` is what it holds when it has none. */
export function writeFirstValue(hidden: Hidden, cell: Observable, first: unknown, empty: unknown): void {
  const extended = hidden._observable
  if (extended === cell) {
    // With nobody to hear, a rate limit would keep the news for whoever subscribes next.
    if (cell.getSubscriptionsCount()) writeDirectly(cell, empty)
    return
  }
  const isFollowed = extended.getSubscriptionsCount('change') > 0
  const shown = isFollowed ? extended.peek() : undefined
  if (isWritableObservable(extended)) writeFiltered(hidden, cell, first, empty)
  else writeDirectly(cell, empty)
  // The wrapper has had this value all along, so it sees no change.
  const seemsUnchanged = isFollowed && cell.peek() !== empty && extended.equalityComparer?.(shown, extended.peek())
  if (seemsUnchanged) extended.notifySubscribers(shown)
}
