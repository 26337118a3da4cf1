/*
 * Whether a condition holds. It is a pure computed cut down to one reader, an effect, so that `show` need not bring
 * derived.ts. With no other reader it cannot be in a cycle, needs no events, and is asleep only before and after.
 */
import { attempt } from './failures.js'
import { ASLEEP, BUSY, PURE, STALE, WROTE_OWN_INPUT } from './flags.js'
import { attach, catchUp, collect, detach, type Link, type Observer, Source, track } from './graph.js'
import { nesting } from './queue.js'

const NOT_EVALUATING = -1

function evaluate(truth: Truth): void {
  truth._nesting = nesting
  try {
    const holds = !!collect(truth, undefined, truth._condition)
    if (holds !== truth._value) truth._version++
    truth._value = holds
  } finally {
    truth._nesting = NOT_EVALUATING
  }
}

function isOutdated(truth: Truth): boolean {
  for (let link = truth._deps; link; link = link._nextDep) {
    link._source._refresh()
    if (link._version !== link._source._version) return true
  }
  return false
}

export class Truth extends Source<boolean> implements Observer {
  declare _deps: Link | undefined
  declare _depsTail: Link | undefined
  declare _condition: () => unknown
  /** While it is evaluated: how many flushes were on the stack at the start. A write at the same count is its own. */
  declare _nesting: number

  constructor(condition: () => unknown) {
    super()
    this._flags = PURE | ASLEEP
    this._deps = this._depsTail = undefined
    this._condition = condition
    this._nesting = NOT_EVALUATING
  }

  _mark(): Link | undefined {
    const isOwnWrite = this._nesting === nesting
    this._flags |= isOwnWrite ? WROTE_OWN_INPUT : STALE
    return isOwnWrite ? undefined : this._subs
  }

  override _refresh(): void {
    if ((this._flags & (STALE | BUSY)) !== STALE) return
    this._flags = (this._flags & ~STALE) | BUSY
    if (isOutdated(this)) attempt(evaluate, this)
    if ((this._flags & (WROTE_OWN_INPUT | STALE)) === WROTE_OWN_INPUT) catchUp(this)
    this._flags &= ~(BUSY | WROTE_OWN_INPUT)
  }

  _read(): boolean {
    try {
      if (this._flags & ASLEEP) evaluate(this)
      else this._refresh()
    } finally {
      track(this)
    }
    return this._value
  }

  override _watch(watched: boolean): void {
    this._flags = watched ? PURE : PURE | ASLEEP
    for (let link = this._deps; link; link = link._nextDep) (watched ? attach : detach)(link)
  }
}
