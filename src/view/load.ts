import { DEV } from '../reactive/dev.js'
import { Effect } from '../reactive/kernel/effect.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { collect, invalidate, type Observer, Source, track } from '../reactive/kernel/graph.js'
import { addCleanUp, disown, type Owner } from '../reactive/kernel/owner.js'
import { flush, hold } from '../reactive/kernel/queue.js'
import { Value } from '../reactive/kernel/value.js'
import { warn } from '../reactive/warn.js'
import { sourcesFrom } from './fingerprint.js'

export type Loader = (signal: AbortSignal) => unknown

/** On a server: the loads that have been created and that the render has yet to take up. */
export const newLoads: Load[] = []

/** Stands for an error of the server's, whose text is not for the page. */
export function hiddenError(): Error {
  return Error('The data could not be loaded')
}

function warnIfRemade({ _owner: owner, _result: result, _loading: loading, _error: error }: Load): void {
  const read = sourcesFrom((owner as Partial<Observer> | undefined)?._deps)
  if (![result, loading, error].some((own) => read.includes(own as Source))) return
  warn('a resource is read by the function that creates it, so each result starts it again. Create it in a component')
}

/** The node behind a resource. */
export class Load extends Effect {
  /** What its function creates is not part of the view. */
  override _carried = null
  _loader: Loader
  _result: Value
  _loading = new Value(true)
  _error = new Value<unknown>()
  /** Always the first dependency. */
  _reloads = new Source()
  /** On a server: where in the view it is. */
  _place = 0

  constructor(loader: Loader, initial: unknown, owner: Owner | undefined) {
    super(owner)
    this._loader = loader
    this._result = new Value(initial)
  }

  /** Calls `read` as a run of this node. What it throws is a rejection. */
  _follow(read: () => unknown): Promise<unknown> {
    const run = (): unknown => {
      track(this._reloads)
      // Marked as read already. It may add to its last result, and would load for ever if it followed that.
      for (const own of [this._result, this._loading, this._error]) own._readIn = this._reloads._readIn
      return read()
    }
    return new Promise((resolve) => resolve(collect(this, this, run)))
  }

  _act(): void {
    this._clear()
    const controller = new AbortController()
    const overtaking = addCleanUp(this, () => controller.abort())
    const finish = (settle: () => void): void => {
      if (controller.signal.aborted) return
      // A result, such as a response, may still depend on the signal.
      disown(overtaking)
      if (DEV) warnIfRemade(this)
      settle()
    }
    this._set(true)
    // Not as a method, which would hand out this node.
    const loader = this._loader
    this._follow(() => loader(controller.signal)).then(
      (value) => finish(() => this._succeed(value)),
      (error: unknown) => finish(() => this._fail(error ?? Error('elko: a load was rejected with no reason'))),
    )
  }

  /** All at once, so that nobody sees a result that is still loading. The caller flushes. */
  _set(isLoading: boolean, error?: unknown, result?: [unknown]): void {
    hold(1)
    try {
      if (result) this._result._write(result[0])
      this._error._write(error)
      this._loading._write(isLoading)
    } finally {
      hold(-1)
    }
  }

  _succeed(value: unknown): void {
    this._set(false, undefined, [value])
    flush()
  }

  _fail(error: unknown): void {
    this._set(false, error)
    flush()
  }

  _begin(): void {
    if (!(this._flags & DISPOSED)) this._start()
  }

  _reload(): void {
    invalidate(this._reloads)
    flush()
  }

  _inputs(): Source[] {
    return sourcesFrom(this._deps?._nextDep)
  }

  override dispose(): void {
    super.dispose()
    if (!this._loading._value) return
    this._set(false)
    flush()
  }
}
