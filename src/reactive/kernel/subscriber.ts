import { DISPOSED, STALE } from './flags.js'
import { catchUp, depend, dropUnread, invalidate, type Link, type Observer, type Source } from './graph.js'
import { adopt, disown, type Owned, type Owner } from './owner.js'
import { enqueue, type Job } from './queue.js'
import { outside, owner } from './scope.js'
import { SubscriptionHandle } from './subscription.js'

export type Callback = (value: unknown) => unknown

/** The node behind `subscribe`. Changes of value coalesce; messages each arrive, in order. */
export class Subscriber implements Observer, Owned, Job {
  declare _flags: number
  declare _owner: Owner | undefined
  declare _previous: Owned | undefined
  declare _next: Owned | undefined
  declare _deps: Link | undefined
  declare _depsTail: Link | undefined
  declare _callback: Callback | undefined
  declare _inbox: unknown[] | undefined
  declare _handle: SubscriptionHandle | undefined

  constructor(source: Source, callback: Callback) {
    this._flags = 0
    this._owner = this._previous = this._next = undefined
    this._deps = this._depsTail = undefined
    this._callback = this._inbox = this._handle = undefined
    adopt(this, owner)
    if (!this._flags) {
      this._callback = callback
      depend(this, source)
    }
  }

  _handOut(): SubscriptionHandle {
    this._handle = new SubscriptionHandle(() => {
      this._handle = undefined
      this.dispose()
    })
    return this._handle
  }

  _tell(value: unknown): void {
    this._callback?.call(this._handle, value)
  }

  _mark(): void {
    this._flags |= STALE
    enqueue(this)
  }

  _act(): void {
    const link = this._deps!
    link._version = link._source._version
    this._tell(link._source._value)
  }

  // Never BUSY, so a callback that writes its own source is called again from within, as in Knockout.
  _run(): void {
    const link = this._deps
    if (this._inbox?.length) {
      this._tell(this._inbox.shift())
    } else if (link !== undefined) {
      link._source._refresh()
      this._flags &= ~STALE
      if (link._version !== link._source._version && !(this._flags & DISPOSED)) this._act()
    }
  }

  _skip(): void {
    this._inbox = undefined
    catchUp(this)
    this._flags &= ~STALE
  }

  dispose(): void {
    this._callback = undefined
    this._flags |= DISPOSED
    dropUnread(this)
    disown(this)
    // Plugins wrap the handle's `dispose`, and must hear of an owner's disposal too.
    this._handle?.dispose()
  }
}

/** Queues `message` for each subscription to `source`. The caller flushes. */
export function post(source: Source | undefined, message: unknown): void {
  for (let link = source?._subs; link; link = link._nextSub) {
    const subscriber = link._observer
    if (subscriber instanceof Subscriber) {
      ;(subscriber._inbox ??= []).push(message)
      enqueue(subscriber)
    }
  }
}

/** Posts `message` to the subscriptions, and counts it as a change for the computeds that depend on `source`. */
export function postChange(source: Source, message: unknown): void {
  invalidate(source)
  for (let link = source._subs; link; link = link._nextSub) {
    if (link._observer instanceof Subscriber) link._version++
  }
  post(source, message)
}

/**
 * Calls the subscribers of an event that marks a moment, such as `beforeChange`, even inside a batch.
 * Their errors are thrown by the next flush, so that the write in progress completes.
 */
export function announce(source: Source, event: string, value: unknown): void {
  const subscribers: Subscriber[] = []
  for (let link = source._events?.get(event)?._subs; link; link = link._nextSub) {
    subscribers.push(link._observer as Subscriber)
  }
  for (const subscriber of subscribers) {
    try {
      outside(() => subscriber._tell(value))
    } catch (error) {
      enqueue({
        _run() {
          throw error
        },
      })
    }
  }
}
