import { unmasked } from '../../lifecycle/unmasked.js'
import { computedOf } from '../../reactive/computed.js'
import { deferred } from '../../reactive/extenders/built-in.js'
import { makePatient } from '../../reactive/extenders/limiter.js'
import { DISPOSED, POSTPONED } from '../../reactive/kernel/flags.js'
import { disown, type Owner } from '../../reactive/kernel/owner.js'
import { observer } from '../../reactive/kernel/scope.js'
import { addCleanUp, removeCleanUp } from '../nodes/disposal.js'
import { KnockoutDerived } from '../reactive/node.js'
import { replaceable } from './options.js'

/** The watcher whose function is running, or else the owner of the view that is being bound. */
let enclosing: Watcher | Owner | undefined

/** Calls `bind`, whose outermost watchers then go after the view of `owner`, and leave their errors to its element. */
export function inView<Result>(owner: Owner, bind: () => Result): Result {
  const outer = enclosing
  enclosing ??= owner
  try {
    return bind()
  } finally {
    enclosing = outer
  }
}

/**
 * A computed that belongs to a node and needs no callable. It ends when the node is cleaned, or when it is due to run
 * and the node has left the document that it was once in.
 *
 * Its `_owner` is the watcher that made it, such as an enclosing `if`. That owns nothing: it only makes the queue run
 * the outer one first, so that no binding sees a value that is about to remove it.
 */
export class Watcher<T = unknown> extends KnockoutDerived<T> {
  _node: Node | undefined
  _wasInDocument = false

  constructor(work: () => T, node?: Node) {
    super(work)
    disown(this)
    this._flags &= ~DISPOSED
    this._owner = enclosing as Owner | undefined
    this._node = node
    if (replaceable.options.deferUpdates) {
      deferred(computedOf(this), true)
      makePatient(this, () => this._isInsideChanging())
    }
  }

  _start(): this {
    try {
      this._peek()
    } finally {
      if (this._node && this._isActive()) addCleanUp(this._node, this)
    }
    return this
  }

  _isActive(): boolean {
    return !(this._flags & DISPOSED)
  }

  _isInDocument(): boolean {
    return !!unmasked(this._node)?.isConnected
  }

  override _differs(): boolean {
    return true
  }

  /** Deferred watchers run as tasks, which the queue does not order. */
  _isInsideChanging(): boolean {
    const outer: unknown = this._owner
    return outer instanceof Watcher && ((outer._flags & POSTPONED) !== 0 || outer._isInsideChanging())
  }

  override _evaluate(): void {
    if (this._isInDocument()) this._wasInDocument = true
    else if (this._wasInDocument) this.dispose()
    const outer = enclosing
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the watchers made meanwhile need to find it
    enclosing = this
    try {
      super._evaluate()
    } finally {
      enclosing = outer
    }
  }

  override dispose(): void {
    const outer = this._owner
    super.dispose()
    // Those inside still find their way out through it.
    this._owner = outer
    if (this._node) removeCleanUp(this._node, this)
    this._node = undefined
  }
}

/** Runs `work` now, and again whenever what it read changes, for as long as `node` lasts. */
export function watch<T>(node: Node | undefined, work: () => T): Watcher<T> {
  return new Watcher(work, node)._start()
}

/** Whether the evaluation in progress has read anything that can change. */
export function hasDependencies(): boolean {
  return !!observer?._depsTail
}
