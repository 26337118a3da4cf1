import { Source } from '../kernel/graph.js'
import { outside } from '../kernel/scope.js'
import { nodeOf } from '../subscribable.js'
import type { ReadonlyObservable, Subscription } from '../types.js'
import { type CompareArraysOptions, comparison } from './compare.js'
import { type ArrayChange, describeSplice } from './diff.js'

interface Splice {
  _start: number
  _deleteCount: number
  _added: unknown[]
}

function itemsOf(value: unknown): unknown[] {
  return ([] as unknown[]).concat(value || [])
}

/** The source of `arrayChange`. While it has subscribers it keeps a copy of the array that they last heard of. */
class ChangeTracker extends Source {
  _target: ReadonlyObservable
  _options: CompareArraysOptions = { sparse: true }
  _known: unknown[] = []
  _subscriptions: Subscription[] = []
  /** How many changes the next notification covers. */
  _pending = 0
  /** The first of those changes, if it was a splice. */
  _splice: Splice | undefined

  constructor(target: ReadonlyObservable) {
    super()
    this._target = target
  }

  /** A new subscriber must not hear of a change that was made before it came, but is not yet reported. */
  override _prepareFor(): void {
    if (this._pending) this._report()
  }

  override _watch(watched: boolean): void {
    for (const subscription of this._subscriptions) subscription.dispose()
    this._subscriptions = watched
      ? outside(() => [
          this._target.subscribe(() => this._report()),
          this._target.subscribe(() => this._pending++, undefined, 'spectate'),
        ])
      : []
    this._known = watched ? itemsOf(this._target.peek()) : []
    this._pending = 0
    this._splice = undefined
  }

  _report(): void {
    const { _known: known, _splice: splice } = this
    const current = this._target.peek() as unknown[]
    let changes: ArrayChange[]
    // The lengths disagree if the array was also edited in place, unannounced.
    if (splice && this._pending === 1 && known.length - splice._deleteCount + splice._added.length === current.length) {
      const deleted = known.splice(splice._start, splice._deleteCount, ...splice._added)
      changes = describeSplice(splice._start, deleted, splice._added)
    } else {
      changes = comparison.compareArrays(known, (this._known = itemsOf(current)), this._options) as ArrayChange[]
    }
    this._pending = 0
    this._splice = undefined
    if (changes.length) this._target.notifySubscribers(changes, 'arrayChange')
  }
}

/** Makes `target` fire `arrayChange`. */
export function trackChanges(target: ReadonlyObservable, options?: CompareArraysOptions | true): void {
  const events = (nodeOf(target)._events ??= new Map())
  if (!(events.get('arrayChange') instanceof ChangeTracker)) events.set('arrayChange', new ChangeTracker(target))
  const tracker = events.get('arrayChange') as ChangeTracker
  if (options) tracker._options = { ...(options as object), sparse: true }
}

/** Tells the tracker what the coming change is, which saves it from comparing the whole array. */
export function noteSplice(target: ReadonlyObservable, start: number, deleteCount: number, added: unknown[]): void {
  const tracker = nodeOf(target)._events?.get('arrayChange') as ChangeTracker | undefined
  if (tracker?._subs && !tracker._pending) tracker._splice = { _start: start, _deleteCount: deleteCount, _added: added }
}
