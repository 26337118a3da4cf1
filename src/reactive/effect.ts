import { DEV } from './dev.js'
import { Effect } from './kernel/effect.js'
import { attempt, catchRejection, failures, rethrow } from './kernel/failures.js'
import { collect } from './kernel/graph.js'
import { addCleanUp } from './kernel/owner.js'
import { observer, owner } from './kernel/scope.js'
import { isObservable } from './observable.js'
import { isOnServer } from './on-server.js'
import { warn } from './warn.js'

class UserEffect extends Effect {
  /** A server has not run it, and so has sent nothing for what it creates. */
  override _carried = null
  _work!: (signal: AbortSignal) => unknown

  _act(): void {
    this._clear()
    const controller = new AbortController()
    let result: unknown
    try {
      result = collect(this, this, this._work, controller.signal)
    } finally {
      // Added last, so that it comes first: the clean-ups find the signal aborted.
      addCleanUp(this, () => controller.abort())
    }
    if (DEV && typeof result === 'function' && !isObservable(result)) {
      warn('an effect returned a function, which is never called. Give a clean-up to onDispose')
    }
    catchRejection(
      result,
      this,
      (error) => controller.signal.aborted && (error as Error | undefined)?.name === 'AbortError',
    )
  }
}

/**
 * Runs `work` now, and again when what it read changes. Before the next run and at disposal, the signal aborts and what
 * the run created is disposed. Never on a server.
 */
export function effect(work: (signal: AbortSignal) => unknown): { dispose(): void } {
  if (typeof work !== 'function') throw TypeError('elko: effect needs a function')
  if (isOnServer) return { dispose() {} }
  if (DEV && observer && !owner)
    warn('an effect was created in a computed, which owns nothing, so nothing will dispose it')
  const node = new UserEffect(owner)
  const dispose = (): void => node.dispose()
  const from = failures.length
  node._work = work
  // It has not been adopted if its owner is disposed already.
  if (!node._flags) attempt(() => node._start())
  // Nobody would get the means to dispose it.
  if (failures.length > from) attempt(dispose)
  rethrow(from)
  return { dispose }
}
