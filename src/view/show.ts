import { Truth } from '../reactive/kernel/truth.js'
import { readLive } from '../reactive/live.js'
import { asBranch } from './branch.js'
import { describe, type Description, type View } from './description.js'

function Show({ condition, view, otherwise }: { condition: unknown; view: View; otherwise: View }): View {
  const truth = new Truth(() => readLive(condition))
  return () => asBranch(truth._read() ? view : otherwise)
}

/** Shows `view` while `condition` is truthy, and else `otherwise`. It rebuilds only when the truth changes. */
export function show(condition: unknown, view: View, otherwise?: View): Description {
  return describe(Show, { condition, view, otherwise })
}
