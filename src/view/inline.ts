import type { Holdings } from '../lifecycle/life-cycle.js'
import { ASLEEP } from '../reactive/kernel/flags.js'
import { collect, track } from '../reactive/kernel/graph.js'
import { adopt, disown, type Owner } from '../reactive/kernel/owner.js'
import { owner } from '../reactive/kernel/scope.js'
import { BRAND, isObservable } from '../reactive/observable.js'
import { NODE } from '../reactive/subscribable.js'
import { Reader } from './reader.js'

/** Notes what an expression reads and creates, without subscribing to anything. */
class Probe extends Reader {
  /** What the expression provides belongs to the component around it, as it would without the compiler. */
  declare _viewOwner: Owner | undefined

  constructor() {
    super()
    this._viewOwner = (owner as Holdings | undefined)?._viewOwner ?? owner
  }

  _isCurrent(): boolean {
    for (let link = this._deps; link; link = link._nextDep) {
      link._source._refresh()
      if (link._version !== link._source._version) return false
    }
    return this._flags === ASLEEP
  }
}

/** The first read takes over the probe's result, so that the expression is not evaluated twice. */
function follow(evaluate: () => unknown, firstProbe: Probe | undefined, firstValue: unknown): () => unknown {
  const read = (): unknown => {
    const [probe, value] = [firstProbe, firstValue]
    firstProbe = firstValue = undefined
    if (!probe?._isCurrent()) {
      probe?.dispose()
      return evaluate()
    }
    for (let link = probe._deps; link; link = link._nextDep) track(link._source)
    if (probe._last) {
      disown(probe)
      adopt(probe, owner)
    }
    return value
  }
  // Marked as an observable, because a custom element's property would take a plain function for its value.
  return Object.assign(read, { [BRAND]: true, [NODE]: undefined })
}

/** Whether `value` stands for an inline expression that read an observable. */
export function isInline(value: unknown): value is () => unknown {
  return isObservable(value) && NODE in value && !value[NODE]
}

/** Evaluates an inline expression where it is written. If it reads an observable, returns something live instead. */
export function live(evaluate: () => unknown): unknown {
  const probe = new Probe()
  let value: unknown
  probe._owner = owner
  try {
    value = collect(probe, owner && probe, evaluate)
  } finally {
    if (probe._last) adopt(probe, owner)
  }
  return probe._deps ? follow(evaluate, probe, value) : value
}

/** For an attribute that is a listener if it is given a function. A listener stays as it was written. */
export function liveUnlessListener(evaluate: () => unknown): unknown {
  let value: unknown
  const result = live(() => (value = evaluate()))
  return typeof value === 'function' && !isObservable(value) ? value : result
}
