// In Knockout a computed calls `subscribe` on what it reads, and pages wrap that method to load lazily or to count.
import { ASLEEP, DISPOSED } from '../../reactive/kernel/flags.js'
import {
  attach, detach, dropUnread, invalidate, type Link, type Observer, Source,
} from '../../reactive/kernel/graph.js'
import { flush } from '../../reactive/kernel/queue.js'
import { outside } from '../../reactive/kernel/scope.js'
import type { Subscriber } from '../../reactive/kernel/subscriber.js'
import { nodeOf, subscribableFn } from '../../reactive/subscribable.js'
import type { Subscribable, Subscription } from '../../reactive/types.js'

/** The methods as they are before any page has wrapped them. */
export const builtIn = { ...subscribableFn }

/** A subscription that is made through a wrapper, on behalf of one reader. */
class Relay extends Source {
  _facade: Subscribable
  _subscription: Subscription | undefined
  /** The wrapper put a callback of its own in between, so it decides what the reader hears. */
  _decides = false

  constructor(target: Subscribable) {
    super()
    this._facade = target
  }

  _start(): void {
    const callback = (): void => {
      invalidate(this)
      flush()
    }
    this._subscription = outside(() => this._facade.subscribe(callback, undefined))
    const newest = nodeOf(this._facade)._subsTail?._observer as Subscriber | undefined
    this._decides = newest?._callback !== callback
    if (this._decides) return
    // The reader's own link does the work, free of glitches. This one would only count twice.
    newest!._depsTail = undefined
    dropUnread(newest!)
  }

  _takeOver(link: Link): void {
    detach(link)
    attach(Object.assign(link, { _source: this, _version: this._version }))
  }

  _end(): void {
    // A reader that falls asleep must read the real source again.
    if (this._decides) invalidate(this)
    outside(() => this._subscription?.dispose())
  }
}

export interface RelayingReader extends Observer {
  _relays: Map<Subscribable, Relay> | undefined
}

function firstLiveLink(reader: Observer): Link | undefined {
  return reader._flags & (ASLEEP | DISPOSED) ? undefined : reader._deps
}

function targetOf(link: Link): Subscribable {
  return (link._source as Relay)._facade
}

/** Subscribes through the wrappers among the dependencies of `reader`, and ends the relays that it no longer needs. */
export function updateRelays(reader: RelayingReader): void {
  let wanted: Set<Subscribable> | undefined
  for (let link = firstLiveLink(reader); link; link = link._nextDep) {
    const target = targetOf(link)
    if (target && target.subscribe !== builtIn.subscribe) (wanted ??= new Set()).add(target)
  }
  if (!wanted && !reader._relays) return
  // Changed in place, because a wrapper may write, and so bring the reader back here.
  const relays = (reader._relays ??= new Map<Subscribable, Relay>())
  for (const [target, relay] of relays) if (!wanted?.has(target) && relays.delete(target)) relay._end()
  for (const target of wanted ?? []) if (!relays.has(target)) relays.set(target, new Relay(target)).get(target)!._start()
  for (let link = firstLiveLink(reader); link; link = link._nextDep) {
    const relay = relays.get(targetOf(link))
    if (relay?._decides && link._source !== relay) relay._takeOver(link)
  }
}
