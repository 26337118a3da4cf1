/*
 * Each key that is being read has a node, and only the nodes of the old key and of the new one are marked.
 *
 * A node's version is its answer, 0 or 1. So a reader that was asleep, and was not marked, can still tell.
 */
import { computedOf } from './computed.js'
import { Derived } from './kernel/derived.js'
import { Effect } from './kernel/effect.js'
import { COMPUTED } from './kernel/flags.js'
import { collect, invalidate, type Link, type Source, track } from './kernel/graph.js'
import { owner } from './kernel/scope.js'
import { readLive } from './live.js'
import { isObservable } from './observable.js'
import { nodeOf } from './subscribable.js'

class Selection extends Effect {
  _current!: Source
  /** The key that the readers have last been told of. */
  _told: unknown
  /** By key, the nodes that are watched. Readers that were asleep may each have brought their own. */
  _nodes = new Map<unknown, KeyNode[]>()

  _holds(key: unknown): boolean {
    this._current._refresh()
    // As a Map compares.
    return this._current._value === key || Object.is(this._current._value, key)
  }

  /** A plain observable's new value is known at once, so its readers are not stale even inside a batch. */
  override _mark(): void {
    if (this._current._flags & COMPUTED) super._mark()
    else this._tell()
  }

  _act(): void {
    this._current._refresh()
    collect(this, this, track, this._current)
    this._tell()
  }

  _tell(): void {
    const keys = [this._told, this._current._value]
    this._told = keys[1]
    for (const key of keys) this._nodes.get(key)?.forEach(invalidate)
  }
}

/** It does not extend Source, whose version is a field. */
class KeyNode implements Source {
  declare _flags: number
  declare _readIn: number
  declare _subs: Link | undefined
  declare _subsTail: Link | undefined
  declare _selection: Selection
  /** The key. */
  declare _value: unknown

  constructor(selection: Selection, key: unknown) {
    this._flags = this._readIn = 0
    this._subs = this._subsTail = undefined
    this._selection = selection
    this._value = key
  }

  get _version(): number {
    return +this._selection._holds(this._value)
  }

  set _version(_counted: number) {}

  _refresh(): void {}

  _watch(isWatched: boolean): void {
    const { _selection: { _nodes: nodes }, _value: key } = this
    const watched = nodes.get(key)
    if (!watched) nodes.set(key, [this])
    else if (isWatched) watched.push(this)
    else if (watched.length > 1) watched.splice(watched.indexOf(this), 1)
    else nodes.delete(key)
  }
}

/** Returns `is(key)`, which tells whether `source` holds `key`. A change re-runs only the readers of two keys. */
export function selector<Key>(source: () => Key): (key: Key) => boolean {
  if (typeof source !== 'function') throw TypeError('elko: selector needs an observable or a function')
  const selection = new Selection(owner)
  const current = isObservable(source) && nodeOf(source) ? source : computedOf(new Derived(() => readLive(source), true))
  // An error in a first evaluation is thrown here.
  current.peek()
  selection._current = nodeOf(current)
  selection._start()
  return (key) => {
    track(selection._nodes.get(key)?.[0] ?? new KeyNode(selection, key))
    return selection._holds(key)
  }
}
