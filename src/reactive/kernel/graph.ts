/*
 * The dependency graph. An edge is one Link in two lists:
 *
 *   source._subs   ⇄ link ⇄ link …   who depends on it, in the order they subscribed
 *   observer._deps → link → link …   what it read, in the order it read them
 *
 * A write marks everything downstream STALE and queues the nodes that act by themselves. Each of those then
 * pulls: it refreshes its dependencies in order, and runs only if one's version differs from its link's.
 *
 * Invariants:
 * - Everything downstream of a STALE node is STALE or queued, so marking stops at a STALE node.
 * - An ASLEEP observer's links are in no `_subs` list, so nothing keeps it alive.
 * - Marking runs no user code.
 *
 * The kernel's classes assign their fields in constructors, because Node 20 defines class fields on a slow path.
 * The hot paths compare with `undefined`, because asking V8 whether an object is truthy costs propagation a tenth more.
 */
import { DEV } from '../dev.js'
import { ASLEEP, DISPOSED, STALE } from './flags.js'
import type { Owner } from './owner.js'
import { enter, observer, onUntrackedRead, owner } from './scope.js'

export interface Observer {
  _flags: number
  _deps: Link | undefined
  /** While the observer runs, the last link that this run has confirmed. */
  _depsTail: Link | undefined
  /** Takes note of an upstream write. Returns the subscribers to pass it on to. */
  _mark(): Link | undefined | void
}

export interface Link {
  readonly _source: Source
  readonly _observer: Observer
  _version: number
  _nextDep: Link | undefined
  _previousSub: Link | undefined
  _nextSub: Link | undefined
}

export class Source<T = unknown> {
  declare _flags: number
  declare _version: number
  declare _value: T
  declare _subs: Link | undefined
  declare _subsTail: Link | undefined
  /** The run that read it last, so that a repeated read adds no link. */
  declare _readIn: number
  /** The subscribers of each named event hang on a source of their own. */
  declare _events?: Map<unknown, Source>

  constructor(value?: T) {
    this._flags = this._version = this._readIn = 0
    this._subs = this._subsTail = undefined
    this._value = value as T
  }

  /** Brings the value up to date. Errors are left in `failures`. */
  _refresh(): void {}

  /** Called before a subscription to `event` is added. */
  _prepareFor?(event: unknown): void

  /** Called when the first subscriber has come and when the last has gone. */
  _watch?(watched: boolean): void
}

/** Counts writes, so that a sleeping computed can tell at a glance that there has been none. */
export let clock = 0
let runs = 0
let currentRun = 0
const markStack: Link[] = []

export function attach(link: Link): void {
  const source = link._source
  const tail = (link._previousSub = source._subsTail)
  source._subsTail = link
  if (tail) {
    tail._nextSub = link
  } else {
    source._subs = link
    source._watch?.(true)
  }
}

export function detach(link: Link): void {
  const { _source: source, _previousSub: previous, _nextSub: next } = link
  if (next) next._previousSub = previous
  else source._subsTail = previous
  if (previous) previous._nextSub = next
  else source._subs = next
  link._previousSub = link._nextSub = undefined
  if (!source._subs) source._watch?.(false)
}

/** Makes `source` the next dependency of `reader`, reusing the link when the read order repeats. */
export function depend(reader: Observer, source: Source): void {
  const tail = reader._depsTail
  const expected = tail === undefined ? reader._deps : tail._nextDep
  if (expected !== undefined && expected._source === source) {
    expected._version = source._version
    reader._depsTail = expected
  } else {
    const link: Link = (reader._depsTail = {
      _source: source,
      _observer: reader,
      _version: source._version,
      _nextDep: expected,
      _previousSub: undefined,
      _nextSub: undefined,
    })
    if (tail) tail._nextDep = link
    else reader._deps = link
    if (!(reader._flags & ASLEEP)) attach(link)
  }
}

export function track(source: Source): void {
  if (observer === undefined) {
    if (DEV) onUntrackedRead?.()
  } else if (source._readIn !== currentRun) {
    source._readIn = currentRun
    depend(observer, source)
  }
}

/** Drops the links that the last run did not confirm, or all of them once the reader is disposed. */
export function dropUnread(reader: Observer): void {
  if (reader._flags & DISPOSED) reader._depsTail = undefined
  const tail = reader._depsTail
  let link = tail === undefined ? reader._deps : tail._nextDep
  if (link === undefined) return
  if (tail) tail._nextDep = undefined
  else reader._deps = undefined
  if (!(reader._flags & ASLEEP)) for (; link; link = link._nextDep) detach(link)
}

/** From now on, what is read replaces the dependencies of `reader`. Returns what `endRun` needs. */
export function beginRun(reader: Observer, scope: Owner | undefined): number {
  const outerRun = currentRun
  currentRun = ++runs
  reader._depsTail = undefined
  enter(reader, scope)
  return outerRun
}

/** Call it once the outer scope has been entered again. */
export function endRun(reader: Observer, outerRun: number): void {
  currentRun = outerRun
  dropUnread(reader)
}

/** Calls `work` as a run of `reader`. */
export function collect<R, A>(reader: Observer, scope: Owner | undefined, work: (argument: A) => R, argument?: A): R {
  const outerObserver = observer
  const outerOwner = owner
  const outerListener = DEV ? onUntrackedRead : undefined
  const outerRun = beginRun(reader, scope)
  try {
    return work(argument as A)
  } finally {
    enter(outerObserver, outerOwner, outerListener)
    endRun(reader, outerRun)
  }
}

/** Takes the dependencies as they are now for the ones that `reader` has seen, without running it. */
export function catchUp(reader: Observer): void {
  for (let link = reader._deps; link; link = link._nextDep) {
    link._source._refresh()
    link._version = link._source._version
  }
}

/** Records that `source` changed and marks everything downstream, depth first. The caller flushes. */
export function invalidate(source: Source): void {
  clock++
  source._version++
  // `next` is the top of the stack, kept apart because most graphs need no more of it.
  for (let link = source._subs, next: Link | undefined; link !== undefined; ) {
    const below = link._observer._flags & STALE ? undefined : link._observer._mark()
    link = link._nextSub
    if (below !== undefined) {
      if (link !== undefined) {
        if (next !== undefined) markStack.push(next)
        next = link
      }
      link = below
    } else if (link === undefined) {
      link = next
      next = markStack.pop()
    }
  }
}
