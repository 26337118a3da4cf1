import { DEV } from '../dev.js'
import { attempt, failures, rethrow } from './failures.js'
import {
  ASLEEP, BUSY, COMPUTED, DISPOSED, EVALUATING, MARK_AGAIN, OUTDATED, POSTPONED, PURE, STALE, UNEVALUATED, WAKING,
  WROTE_OWN_INPUT,
} from './flags.js'
import {
  attach, beginRun, catchUp, clock, detach, dropUnread, endRun, invalidate, type Link, type Observer, track,
} from './graph.js'
import { adopt, disown, type Owned, type Owner } from './owner.js'
import { enqueue, flush, hasUnclaimedJobs, type Job, nesting } from './queue.js'
import { enter, observer, onUntrackedRead, outside, owner } from './scope.js'
import { announce } from './subscriber.js'
import { beforeWrite, Value } from './value.js'

/**
 * A computed normally runs at its first changed dependency and pulls the rest as it reads them, so one
 * that it no longer reads is left alone. That nests; past this depth all of them are refreshed beforehand.
 */
const MAX_EVALUATION_DEPTH = 200
let evaluationDepth = 0
/** The pure computeds that are waking or falling asleep together; a list, so that it does not recurse. */
let turning: Derived[] | undefined

function needsCheck(node: Derived): boolean {
  const flags = node._flags
  if (flags & (BUSY | DISPOSED)) {
    // Whoever asks now, through a cycle or a side effect, takes the old value for the current one.
    node._flags |= MARK_AGAIN
    return false
  }
  return (flags & (STALE | UNEVALUATED)) !== 0 || ((flags & ASLEEP) !== 0 && node._checkedAt !== clock)
}

function beginCheck(node: Derived): Link | undefined {
  node._flags = (node._flags & ~STALE) | BUSY
  node._checkedAt = clock
  node._nesting = nesting
  return node._deps
}

function endCheck(node: Derived): void {
  try {
    if (node._flags & (OUTDATED | UNEVALUATED)) node._update()
  } catch (error) {
    failures.push(error)
  }
  if ((node._flags & (WROTE_OWN_INPUT | STALE)) === WROTE_OWN_INPUT) catchUp(node)
  if ((node._flags &= ~(BUSY | OUTDATED | WROTE_OWN_INPUT)) & STALE) {
    node._flags |= MARK_AGAIN
    enqueue(node)
  }
}

/** The node behind a computed. */
export class Derived<T = unknown> extends Value<T> implements Observer, Owned, Job {
  declare _deps: Link | undefined
  declare _depsTail: Link | undefined
  declare _owner: Owner | undefined
  declare _previous: Owned | undefined
  declare _next: Owned | undefined
  declare _compute: (() => T) | undefined
  declare _disposeWhen: (() => unknown) | undefined
  declare _checkedAt: number
  /** How many flushes were on the stack when its check began. A write at the same count is its own. */
  declare _nesting: number
  /** During a check, the link to go back through. */
  declare _via: Link | undefined

  constructor(compute: () => T, pure?: boolean) {
    super()
    this._flags = COMPUTED | UNEVALUATED | (pure ? PURE | ASLEEP : 0)
    this._deps = this._depsTail = this._via = this._disposeWhen = undefined
    this._owner = this._previous = this._next = undefined
    this._compute = compute
    this._checkedAt = -1
    this._nesting = 0
    adopt(this, owner)
  }

  _mark(): Link | undefined {
    const flags = this._flags
    if (flags & EVALUATING && this._nesting === nesting) {
      this._flags |= WROTE_OWN_INPUT
      return undefined
    }
    this._flags |= STALE
    if (!(flags & (PURE | BUSY))) enqueue(this)
    return this._subs
  }

  _run(): void {
    if (this._flags & STALE) this._refresh()
  }

  _skip(): void {
    catchUp(this)
    this._flags &= ~STALE
  }

  override _refresh(): void {
    if (needsCheck(this)) this._check()
  }

  /** Walks up through the stale computeds and evaluates them on the way back, in a loop. */
  _check(): void {
    const stopAt = evaluationDepth > MAX_EVALUATION_DEPTH ? 0 : OUTDATED
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the walk starts here and moves on
    let node: Derived = this
    let link = beginCheck(node)
    for (;;) {
      if (link === undefined || node._flags & stopAt) {
        endCheck(node)
        if (node === this) return
        link = node._via!
        node._via = undefined
        node = link._observer as Derived
      } else if (link._source._flags & COMPUTED && needsCheck(link._source as Derived)) {
        node = link._source as Derived
        node._via = link
        link = beginCheck(node)
        continue
      }
      if (link._version !== link._source._version) node._flags |= OUTDATED
      link = link._nextDep
    }
  }

  /** A dependency has changed. Rate limits replace this. */
  _update(): void {
    this._evaluate()
  }

  _evaluate(): void {
    if (this._disposeWhen !== undefined && outside(this._disposeWhen)) this.dispose()
    if (this._flags & DISPOSED) return
    // `collect`, written out: one more layer here slows every propagation.
    const compute = this._compute!
    const outerObserver = observer
    const outerOwner = owner
    const outerListener = DEV ? onUntrackedRead : undefined
    const outerRun = beginRun(this, undefined)
    let value: T
    this._flags = (this._flags & ~POSTPONED) | EVALUATING
    evaluationDepth++
    try {
      value = compute()
    } finally {
      enter(outerObserver, outerOwner, outerListener)
      endRun(this, outerRun)
      evaluationDepth--
      this._flags &= ~(EVALUATING | UNEVALUATED)
      // With nothing to depend on it can never change again.
      if (this._deps === undefined) this.dispose()
    }
    if (this._differs(this._value, value)) this._commit(value)
  }

  _commit(value: T): void {
    if ((this._flags & (ASLEEP | WAKING)) !== ASLEEP) this._announce('beforeChange', this._value)
    beforeWrite?.(this)
    this._value = value
    if (this._flags & MARK_AGAIN) invalidate(this)
    else this._version++
    this._flags &= ~MARK_AGAIN
    this._announce('spectate', value)
  }

  _announce(event: string, value: unknown): void {
    if (this._events) announce(this, event, value)
  }

  /** Evaluates now, whatever the dependencies say. */
  _force(): void {
    if (this._flags & (BUSY | DISPOSED)) return
    const from = failures.length
    beginCheck(this)
    attempt(() => this._evaluate())
    endCheck(this)
    attempt(flush)
    rethrow(from)
  }

  _peek(): T {
    if (needsCheck(this)) {
      const from = failures.length
      // While a write propagates, an awake computed's error belongs to the writer, not to this reader.
      const writerGetsErrors = nesting > 0 && !(this._flags & (ASLEEP | UNEVALUATED))
      this._check()
      if (hasUnclaimedJobs()) attempt(flush)
      if (!writerGetsErrors) rethrow(from)
    }
    return this._value
  }

  _read(): T {
    const obstacles = this._flags & (STALE | BUSY | DISPOSED | ASLEEP | UNEVALUATED | POSTPONED)
    if (obstacles) {
      if (obstacles !== STALE || !nesting) return this._readSlowly()
      // The usual case while a write propagates. Nothing is thrown here, because errors belong to the writer.
      this._check()
      if (hasUnclaimedJobs()) attempt(flush)
      if (this._flags & (DISPOSED | POSTPONED)) return this._readSlowly()
    }
    track(this)
    return this._value
  }

  _isReadingItself(): boolean {
    return (this._flags & EVALUATING) !== 0 && this._nesting === nesting
  }

  _readSlowly(): T {
    if (this._flags & PURE && this._isReadingItself()) throw Error("A 'pure' computed must not be called recursively")
    const wasAsleep = this._flags & ASLEEP
    try {
      this._peek()
      if (this._flags & POSTPONED) this._force()
    } finally {
      if (!(this._flags & DISPOSED) && observer !== this) track(this)
    }
    // Whatever heard it wake may have written to its dependencies.
    return wasAsleep && !(this._flags & ASLEEP) ? this._readSlowly() : this._value
  }

  override _prepareFor(event: unknown): void {
    if (event === 'change' || (event === 'beforeChange' && !(this._flags & PURE))) {
      this._flags |= WAKING
      try {
        this._peek()
      } finally {
        this._flags &= ~WAKING
      }
    }
  }

  override _watch(watched: boolean): void {
    if ((this._flags & (PURE | DISPOSED)) !== PURE) return
    if (turning) {
      turning.push(this)
      return
    }
    const nodes: Derived[] = (turning = [this])
    for (const node of nodes) {
      node._flags ^= ASLEEP
      for (let link = node._deps; link; link = link._nextDep) (watched ? attach : detach)(link)
    }
    turning = undefined
    for (const node of nodes.reverse()) node._announce(watched ? 'awake' : 'asleep', watched ? node._value : undefined)
  }

  dispose(): void {
    this._flags = (this._flags & ~UNEVALUATED) | DISPOSED
    this._compute = this._disposeWhen = undefined
    disown(this)
    dropUnread(this)
  }
}
