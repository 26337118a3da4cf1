import { attempt, failures, rethrow } from './failures.js'
import { DISPOSED } from './flags.js'
import { outside } from './scope.js'

/** An entry in an owner's doubly linked list, which it leaves in constant time when it is disposed alone. */
export interface Owned {
  _flags: number
  _owner: Owner | undefined
  _previous: Owned | undefined
  _next: Owned | undefined
  dispose(): void
}

export function adopt(child: Owned, parent: Owner | undefined): void {
  if (parent === undefined) return
  if (parent._flags & DISPOSED) {
    child._flags |= DISPOSED
  } else {
    const previous = parent._last
    child._owner = parent
    child._previous = previous
    if (previous !== undefined) previous._next = child
    parent._last = child
  }
}

export function disown(child: Owned): void {
  const parent = child._owner
  if (parent === undefined) return
  const { _previous: previous, _next: next } = child
  if (previous !== undefined) previous._next = next
  if (next !== undefined) next._previous = previous
  else if (parent._last === child) parent._last = previous
  child._owner = child._previous = child._next = undefined
}

function disposeLast(parent: Owner): void {
  const child = parent._last!
  disown(child)
  child.dispose()
}

export class Owner implements Owned {
  declare _flags: number
  declare _owner: Owner | undefined
  declare _previous: Owned | undefined
  declare _next: Owned | undefined
  declare _last: Owned | undefined
  /** For what is created under it: the values that a server sends to the browser. See view/carried.ts. */
  declare _carried?: unknown[] | null
  /** It takes the errors of a view, but not those of the view's listeners. */
  declare _isBoundary?: boolean

  constructor(parent?: Owner) {
    this._flags = 0
    this._owner = this._previous = this._next = this._last = undefined
    adopt(this, parent)
  }

  /** For an owner that has none: called before anything that it owns runs. */
  _beforeJob?(): void

  /** Takes an error of anything that it owns, which is then not thrown at whoever caused the work. */
  _catch?(error: unknown, isRejection?: boolean): boolean

  /** Disposes the children, newest first. Their errors are left in `failures`. */
  _clear(): void {
    while (this._last !== undefined) attempt(disposeLast, this)
  }

  dispose(): void {
    const from = failures.length
    this._flags |= DISPOSED
    disown(this)
    this._clear()
    rethrow(from)
  }
}

/** Runs `cleanUp` when `parent` is cleared or disposed; at once if it has been disposed already. */
export function addCleanUp(parent: Owner, cleanUp: () => unknown): Owned {
  const entry: Owned = {
    _flags: 0,
    _owner: undefined,
    _previous: undefined,
    _next: undefined,
    dispose: () => void outside(cleanUp),
  }
  adopt(entry, parent)
  if (entry._flags) entry.dispose()
  return entry
}
