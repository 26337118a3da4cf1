import { Effect } from './effect.js'
import { DISPOSED, STALE } from './flags.js'
import { depend, invalidate, type Source } from './graph.js'
import { enqueue } from './queue.js'
import { outside, owner } from './scope.js'

type Callback = (value: unknown) => unknown

/** The node behind `subscribe`. Changes of value coalesce; messages each arrive, in order. */
export class Subscriber extends Effect {
  declare _callback: Callback | undefined
  declare _inbox: unknown[] | undefined

  constructor(source: Source, callback: Callback) {
    super(owner)
    this._callback = this._inbox = undefined
    if (!this._flags) {
      this._callback = callback
      depend(this, source)
    }
  }

  _act(): void {
    const link = this._deps!
    link._version = link._source._version
    this._callback?.call(undefined, link._source._value)
  }

  // Never BUSY, so a callback that writes its own source is called again from within, as in Knockout.
  override _run(): void {
    const link = this._deps
    if (this._inbox?.length) {
      this._callback?.call(undefined, this._inbox.shift())
    } else if (link) {
      link._source._refresh()
      this._flags &= ~STALE
      if (link._version !== link._source._version && !(this._flags & DISPOSED)) this._act()
    }
  }

  override _skip(): void {
    this._inbox = undefined
    super._skip()
  }

  override dispose(): void {
    this._callback = undefined
    super.dispose()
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
      outside(() => subscriber._callback?.call(undefined, value))
    } catch (error) {
      enqueue({
        _run() {
          throw error
        },
      })
    }
  }
}
