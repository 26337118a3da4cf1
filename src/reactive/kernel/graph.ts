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
 */
import { DEV } from '../dev.js'
import { ASLEEP, DISPOSED, STALE } from './flags.js'
import type { Owner } from './owner.js'
import { observer, onUntrackedRead, within } from './scope.js'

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
  _flags = 0
  _version = 0
  _value: T
  _subs: Link | undefined
  _subsTail: Link | undefined
  /** The run that read it last, so that a repeated read adds no link. */
  _readIn = 0
  /** The subscribers of each named event hang on a source of their own. */
  _events: Map<unknown, Source> | undefined

  constructor(value?: T) {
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
  const expected = tail ? tail._nextDep : reader._deps
  if (expected && expected._source === source) {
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
  if (!observer) {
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
  let link = tail ? tail._nextDep : reader._deps
  if (tail) tail._nextDep = undefined
  else reader._deps = undefined
  if (!(reader._flags & ASLEEP)) for (; link; link = link._nextDep) detach(link)
}

/** Calls `work`; what it reads replaces the dependencies of `reader`. */
export function collect<R, A>(reader: Observer, owner: Owner | undefined, work: (argument: A) => R, argument?: A): R {
  const outerRun = currentRun
  currentRun = ++runs
  reader._depsTail = undefined
  try {
    return within(reader, owner, work, argument)
  } finally {
    currentRun = outerRun
    dropUnread(reader)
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
  let link = source._subs
  while (link) {
    const below = !(link._observer._flags & STALE) && link._observer._mark()
    link = link._nextSub
    if (below) {
      if (link) markStack.push(link)
      link = below
    } else if (!link) {
      link = markStack.pop()
    }
  }
}
