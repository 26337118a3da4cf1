import { BUSY, DISPOSED, STALE } from './flags.js'
import { catchUp, dropUnread, type Link, type Observer } from './graph.js'
import { Owner } from './owner.js'
import { enqueue, flush, type Job } from './queue.js'

/** A leaf of the graph: it acts when a dependency has changed. */
export abstract class Effect extends Owner implements Observer, Job {
  declare _deps: Link | undefined
  declare _depsTail: Link | undefined

  constructor(parent?: Owner) {
    super(parent)
    this._deps = this._depsTail = undefined
  }

  abstract _act(): void

  /** Acts for the first time. */
  _start(): void {
    this._run(true)
    flush()
  }

  _mark(): void {
    if (!(this._flags & BUSY)) enqueue(this)
    this._flags |= STALE
  }

  _run(changed?: boolean): void {
    if (!changed && this._flags !== STALE) return
    this._flags = (this._flags & DISPOSED) | BUSY
    try {
      for (let link = this._deps; link !== undefined && !changed; link = link._nextDep) {
        link._source._refresh()
        changed = link._version !== link._source._version && !(this._flags & DISPOSED)
      }
      if (changed) this._act()
    } finally {
      if ((this._flags &= ~BUSY) === STALE) enqueue(this)
    }
  }

  _skip(): void {
    catchUp(this)
    this._flags &= ~STALE
  }

  override dispose(): void {
    this._flags |= DISPOSED
    dropUnread(this)
    super.dispose()
  }
}
