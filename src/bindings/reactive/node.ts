import { isLimited } from '../../reactive/extenders/limiter.js'
import { Derived } from '../../reactive/kernel/derived.js'
import { ASLEEP, BUSY, DISPOSED, OUTDATED, PURE, STALE, UNEVALUATED } from '../../reactive/kernel/flags.js'
import { type Link, type Source, track } from '../../reactive/kernel/graph.js'
import { enqueue } from '../../reactive/kernel/queue.js'
import { observer, outside } from '../../reactive/kernel/scope.js'
import { type Callback, Subscriber } from '../../reactive/kernel/subscriber.js'
import type { Subscribable } from '../../reactive/types.js'
import { currentRun, during, isUnderWay, letWritePass, type Run } from './runs.js'
import { builtIn, type RelayingReader, updateRelays } from './wrappers.js'

let nodes = 0

/** The evaluation that gave `source` its present value, if the news of that value comes from it and not from a timer. */
function runThatChanged(source: Source | undefined): Run | undefined {
  return source instanceof KnockoutDerived && source._changedTo === source._version ? source._changedIn : undefined
}

class KnockoutSubscriber extends Subscriber {
  override _act(): void {
    during(runThatChanged(this._deps!._source) ?? currentRun, super._act, this)
  }
}

/** The node behind `ko.computed` and behind bindings. It differs from the kernel's where Knockout's programs can tell. */
export class KnockoutDerived<T = unknown> extends Derived<T> {
  declare _id: number
  /** The run in which a write last reached it. */
  declare _markedIn: Run | undefined
  /** The run that changed it last, and the version that came of that. */
  declare _changedIn: Run | undefined
  declare _changedTo: number
  /** The evaluation in progress is its first or is made in its sleep, so that nobody is told of a change. */
  declare _isQuiet: boolean
  declare _relays: RelayingReader['_relays']

  constructor(compute: () => T, pure?: boolean) {
    super(compute, pure)
    this._id = ++nodes
    this._markedIn = this._changedIn = this._relays = undefined
    this._changedTo = -1
    this._isQuiet = true
  }

  _listen(callback: Callback): Subscriber {
    return new KnockoutSubscriber(this, callback)
  }

  override _mark(): Link | undefined {
    if (isUnderWay(this._id)) return void letWritePass(this)
    this._markedIn = currentRun
    this._flags |= STALE
    if (!(this._flags & (PURE | BUSY))) enqueue(this)
    return this._subs
  }

  /** One that a change has reached runs because of that change, even if a reader happens to pull it first. */
  _cause(): Run | undefined {
    if (this._isQuiet || !(this._flags & OUTDATED)) return currentRun
    let link = this._deps
    while (link && link._version === link._source._version) link = link._nextDep
    return runThatChanged(link?._source) ?? this._markedIn
  }

  override _evaluate(): void {
    this._isQuiet = (this._flags & (UNEVALUATED | ASLEEP)) !== 0
    try {
      during({ _nodeId: this._id, _cause: this._cause() }, super._evaluate, this)
    } finally {
      updateRelays(this)
    }
  }

  /** Becoming inactive counts as a change, so that those who depend on nothing else become inactive too. */
  override _differs(a: unknown, b: unknown): boolean {
    return (this._flags & DISPOSED) !== 0 || super._differs(a, b)
  }

  /** Its `notifySubscribers`, if a page has wrapped that. A limit calls the wrapper by itself. */
  _wrappedNotify(): ((...values: [value: unknown, event?: string]) => void) | undefined {
    const self = this._facade as unknown as Subscribable | undefined
    if (!self || self.notifySubscribers === builtIn.notifySubscribers || isLimited(this)) return undefined
    return (...values) => outside(() => Reflect.apply(self.notifySubscribers, self, values))
  }

  override _commit(value: T): void {
    const version = this._version
    const notify = !this._isQuiet && this._wrappedNotify()
    super._commit(value)
    if (notify) {
      // It is a change only if the wrapper passes it on.
      this._version = version
      notify(value)
    }
    this._changedIn = currentRun
    this._changedTo = this._version
  }

  override _announce(event: string, value: unknown): void {
    if (event === 'awake' || event === 'asleep') updateRelays(this)
    const notify = this._wrappedNotify()
    if (notify) notify(value, event)
    else super._announce(event, value)
  }

  override _isReadingItself(): boolean {
    return observer === this
  }

  override _readSlowly(): T {
    // Knockout depends on a computed before it evaluates it, and so even on one that turns out to be inactive.
    const isOnDemand = this._flags & (UNEVALUATED | ASLEEP) && !(this._flags & DISPOSED)
    const value = super._readSlowly()
    if (isOnDemand && this._flags & DISPOSED) track(this)
    return value
  }

  override dispose(): void {
    super.dispose()
    updateRelays(this)
  }
}
