import { attempt } from '../reactive/kernel/failures.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { invalidate, Source, track } from '../reactive/kernel/graph.js'
import { Owner } from '../reactive/kernel/owner.js'
import { flush } from '../reactive/kernel/queue.js'
import { type BoundaryParams, describeFallback } from '../view/boundary.js'
import { asBranch } from '../view/branch.js'
import { type CarriedBoundary, takeCarried } from '../view/carried.js'
import { describe, type Description, type View } from '../view/description.js'
import { mount, selfMounting } from './mount.js'
import type { Place } from './place.js'
import { mountRange } from './range.js'

type Failure = [error: unknown] | undefined

interface AttemptParams extends BoundaryParams {
  /** Has the boundary build itself again: with the fallback for a failure, or else with its view. */
  show: (failure?: Failure) => void
}

/** Owns a boundary's view. */
class Guard extends Owner {
  override _isBoundary = true
  _show!: AttemptParams['show']
  _hasFailed = false

  override _catch(error: unknown): boolean {
    if (this._hasFailed) {
      // The fallback has room for one error, and the others must not be lost.
      console.error(error)
    } else {
      this._hasFailed = true
      this._show([error])
    }
    return false
  }
}

function mountAttempt({ view, recover, show }: AttemptParams, place: Place, owner: Owner): void {
  const [viewEntries = null, fallbackEntries] = takeCarried<CarriedBoundary>(owner, 'array') ?? []
  const [guard, scope] = [Object.assign(new Guard(owner), { _show: show }), new Owner(owner)]
  guard._carried = viewEntries
  scope._carried = fallbackEntries ?? null
  // Where a server shows the fallback, the view is tried beside that, so that it can be adopted if the view fails again.
  const aside = fallbackEntries && place._aside?.()
  try {
    mountRange(asBranch(view), aside ?? place, guard, {})
    if (aside) place._dropRest!()
  } catch (error) {
    // Some of the server's nodes may be left, which only building the whole range again clears away.
    if (guard._hasFailed || (place._aside && !aside)) return void guard._catch(error)
    attempt(() => guard.dispose())
    mountRange(describeFallback(recover, error, () => void (scope._flags & DISPOSED || show())), place, scope, {})
  } finally {
    guard._carried = scope._carried = null
  }
}

const Attempt = /* @__PURE__ */ selfMounting('boundary', mountAttempt)

const Boundary = /* @__PURE__ */ selfMounting('boundary', (params: BoundaryParams, place, owner) => {
  const state = new Source<Failure>()
  const show = (failure?: Failure): void => {
    state._value = failure
    invalidate(state)
    flush()
  }
  const current = (): View => {
    const failure = state._value
    track(state)
    if (!failure) return describe(Attempt, { ...params, show })
    return describeFallback(params.recover, failure[0], () => void (state._value === failure && show()))
  }
  mount(current, place, owner)
})

/** Shows `view`. If that throws, now or later, it is disposed and `fallback` is shown, until that calls `retry`. */
export function boundary(view: () => View, fallback: (error: unknown, retry: () => void) => View): Description {
  if (typeof view !== 'function' || typeof fallback !== 'function') {
    throw TypeError('elko: boundary needs two functions: one that describes its view, and one for an error')
  }
  return describe(Boundary, { view, recover: fallback })
}
