import { Derived } from '../kernel/derived.js'
import { attempt, failures, rethrow } from '../kernel/failures.js'
import { ASLEEP, BUSY, MARK_AGAIN, POSTPONED, PURE, STALE, UNEVALUATED } from '../kernel/flags.js'
import { catchUp, invalidate, type Observer, type Source } from '../kernel/graph.js'
import { enqueue, flush } from '../kernel/queue.js'
import { announce, Subscriber } from '../kernel/subscriber.js'
import type { Value } from '../kernel/value.js'
import { NODE, nodeOf } from '../subscribable.js'
import type { Subscribable } from '../types.js'

/** Wraps `release` in a function that calls it later. */
export type Delay = (release: () => void) => () => void

const limiters = new WeakMap<Source | Observer, Limiter>()
/** Counts the changes that have been held back, which the graph's clock knows nothing of. */
let heldChanges = 0
let releases = 0

/** Holds back a subscribable's `change` until a delay releases it. */
class Limiter<N extends Value = Value> {
  _node: N
  _notify: Subscribable['notifySubscribers']
  _schedule!: () => void
  /** Whether limited computeds downstream hear at once that a change is coming, as `deferred` promises. */
  _warnsAhead = false
  _sentBeforeChange = false
  _holding = false
  /** The value that subscribers last heard of, and the one that they will hear of next. */
  _released: unknown
  _held: unknown
  /** Those who were subscribed at the latest change. A later subscriber has seen it already. */
  _audience: Set<Observer> | undefined
  /** A computed has read a value in between, so it must hear even of a return to the released one. */
  _leaked = false
  /** The count of held changes at its own latest one, and at the end of a computed's latest evaluation. */
  _heldAt = 0
  _evaluatedAt = 0

  constructor(target: Subscribable) {
    const node = (this._node = nodeOf<N>(target))
    const notify = (this._notify = limiters.get(node)?._notify ?? target.notifySubscribers.bind(target))
    this._released = node._value === NODE ? undefined : node._value
    target.notifySubscribers = (value?: unknown, event?: string): void => {
      if (event === 'beforeChange') {
        this._beforeChange(value)
      } else if (event && event !== 'change') {
        notify(value, event)
      } else {
        this._hold(value)
        this._delay()
        this._warnDownstream()
        flush()
      }
    }
  }

  _differs(a: unknown, b: unknown): boolean {
    return !this._node._facade.equalityComparer?.(a, b)
  }

  _beforeChange(value: unknown): void {
    if (!this._sentBeforeChange) {
      this._sentBeforeChange = true
      this._released = value
      this._notify(value, 'beforeChange')
    }
  }

  _hold(value: unknown): void {
    // `_readIn` is cleared at each change, so it tells whether anything has depended on the value since.
    if (this._holding && this._node._readIn && this._differs(this._released, this._held)) this._leaked = true
    this._node._readIn = 0
    this._heldAt = ++heldChanges
    this._holding = true
    this._held = value
  }

  _delay(): void {
    this._audience = new Set()
    for (let link = this._node._subs; link; link = link._nextSub) {
      const listener = link._observer
      this._audience.add(listener)
      // Still in line for the last release, it is owed that value and not the one that is now held back.
      if (listener instanceof Subscriber && listener._flags & STALE && link._version !== this._node._version) {
        ;(listener._inbox ??= []).push(this._released)
        listener._flags &= ~STALE
        link._version = this._node._version
      }
    }
    if (this._warnsAhead) announce(this._node, 'dirty', undefined)
    // Queued, because a scheduler may call back at once, which must not happen in mid-evaluation.
    enqueue({ _run: this._schedule })
  }

  /**
   * Knockout warns along every path, and each warning moves a task to the back. The same order comes of one walk that
   * takes the last reader first, and warns each computed before all that were finished earlier.
   */
  _warnDownstream(): void {
    const reached = new Set<Limiter>()
    const finished: ComputedLimiter[] = []
    /** One in brackets is finished, since all its readers stood above it. */
    const stack: (Limiter | [Limiter])[] = [this]
    for (let next; (next = stack.pop()); ) {
      if (Array.isArray(next)) {
        if (next[0] !== this) finished.push(next[0] as ComputedLimiter)
      } else if (!reached.has(next)) {
        reached.add(next)
        stack.push([next])
        for (let link = next._warnsAhead && next._node._subs; link; link = link._nextSub) {
          const reader = limiters.get(link._observer)
          if (reader && !(reader._node._flags & BUSY)) stack.push(reader)
        }
      }
    }
    for (const limiter of finished.reverse()) limiter._postpone()
  }

  /** Whether `observer` was warned of the change, and has been read, and so evaluated, since. */
  _hasCaughtUp(observer: Observer): boolean {
    const limiter = limiters.get(observer)
    if (!this._warnsAhead || !limiter?._audience) return false
    // One that was busy got no warning, so the flag alone does not tell.
    return !(observer._flags & POSTPONED) && limiter._evaluatedAt >= this._heldAt
  }

  _release(): void {
    const { _held: value, _audience: audience } = this
    releases++
    const changed = this._holding && (this._leaked || this._differs(this._released, value))
    this._sentBeforeChange = this._holding = this._leaked = false
    this._audience = this._held = undefined
    if (changed) {
      for (let link = this._node._subs; link; link = link._nextSub) {
        // A pure computed may have joined by waking up, with a value from before the change.
        const isLate = !audience?.has(link._observer) && !(link._observer._flags & PURE)
        const hasSeenIt = isLate || (audience?.has(link._observer) && this._hasCaughtUp(link._observer))
        if (hasSeenIt && Object.is(value, this._node._value)) link._version++
      }
      this._notify((this._released = value))
    }
  }
}

/** Also holds back the evaluation of an awake computed, until the release or a read. */
class ComputedLimiter extends Limiter<Derived> {
  /** A dependency has changed since the last evaluation, and not only warned that it will. */
  _outdated = false
  _heldChangesSeen = 0
  /** Whether other deferred work should go first. */
  _shouldWait: (() => boolean) | undefined
  /** The count of releases when it last waited. If that stands still, what it waits for will never come. */
  _waitedAt = -1

  constructor(target: Subscribable) {
    super(target)
    const node = this._node
    const { _mark: mark, _evaluate: evaluate, _commit: commit, _watch: watch, _peek: peek } = node
    let immediate = false
    // Asleep, a mere read can change it, after a reader that is about to wake has been found up to date.
    let readersMayLag = false

    node._mark = () => {
      const readers = mark.call(node)
      // Those downstream wait for the release, so a pure one has nobody to pull it.
      if ((node._flags & (PURE | BUSY | STALE)) === (PURE | STALE)) enqueue(node)
      if (!readers || !readersMayLag) return undefined
      readersMayLag = false
      return readers
    }
    node._update = () => {
      if (node._flags & (ASLEEP | UNEVALUATED)) return node._evaluate()
      catchUp(node)
      this._outdated = true
      // A warning has given it its place among the tasks.
      if (this._warnsAhead && node._flags & POSTPONED) return
      this._postpone()
      this._warnDownstream()
    }
    node._evaluate = () => {
      immediate = (node._flags & (ASLEEP | UNEVALUATED)) !== 0
      readersMayLag ||= immediate && !(node._flags & UNEVALUATED)
      this._outdated = false
      evaluate.call(node)
      this._evaluatedAt = heldChanges
    }
    node._commit = (value) => {
      if (immediate) {
        // Whoever subscribes next starts from this value, whatever was waiting to be released.
        this._released = value
        this._holding = false
        return commit.call(node, value)
      }
      this._hold((node._value = value))
      announce(node, 'spectate', value)
    }
    node._peek = () => {
      if (node._flags & ASLEEP) this._lookForHeldChanges()
      return peek.call(node)
    }
    node._watch = (watched) => {
      watch.call(node, watched)
      // Not the ASLEEP flag: one that falls asleep along with its reader gets that only later.
      if (!watched && node._flags & PURE) this._handBackEvaluation()
    }
  }

  _postpone(): void {
    this._node._flags |= POSTPONED
    this._beforeChange(this._node._value)
    this._delay()
  }

  /** Asleep it gets no warning, so it asks its dependencies whether they are holding a change back. */
  _lookForHeldChanges(): void {
    if (this._heldChangesSeen === heldChanges) return
    this._heldChangesSeen = heldChanges
    this._node._checkedAt = -1
    for (let link = this._node._deps; link; link = link._nextDep) {
      const limiter = limiters.get(link._source)
      if (limiter?._audience) {
        link._version = -1
        // A new value must move the clock, or sleeping readers would go on trusting their last check.
        this._node._flags |= MARK_AGAIN
      } else if (limiter instanceof ComputedLimiter && link._source._flags & ASLEEP) {
        limiter._lookForHeldChanges()
      }
    }
  }

  /** A sleeping computed is evaluated on demand, by comparing versions, so one of those has to differ. */
  _handBackEvaluation(): void {
    const node = this._node
    if (this._outdated && node._deps) node._deps._version = -1
    this._outdated = false
    this._heldChangesSeen = -1
    node._flags &= ~POSTPONED
    invalidate(node)
  }

  override _release(): void {
    if (this._waitedAt !== releases && this._shouldWait?.()) {
      this._waitedAt = releases
      return this._schedule()
    }
    const from = failures.length
    if (this._node._flags & ASLEEP) this._handBackEvaluation()
    else if (this._outdated) attempt(() => this._node._force())
    if (!this._outdated) this._node._flags &= ~POSTPONED
    attempt(() => super._release())
    rethrow(from)
  }
}

/** Limits `target` by `delay`, in place of any earlier limit. */
export function limit(target: Subscribable, delay: Delay, warnsAhead = false): void {
  const node = nodeOf(target)
  // A change that an earlier limit is holding is still released by that one.
  const limiter = node instanceof Derived ? (limiters.get(node) ?? new ComputedLimiter(target)) : new Limiter(target)
  limiters.set(node, limiter)
  limiter._schedule = delay(() => limiter._release())
  limiter._warnsAhead = warnsAhead
}

/** Has a deferred computed let other tasks go first, for as long as `shouldWait` says so. */
export function makePatient(node: Derived, shouldWait: () => boolean): void {
  ;(limiters.get(node) as ComputedLimiter)._shouldWait = shouldWait
}

export function isLimited(node: Source): boolean {
  return limiters.has(node)
}

export function isDeferred(target: Subscribable): boolean {
  return !!limiters.get(nodeOf(target))?._warnsAhead
}
