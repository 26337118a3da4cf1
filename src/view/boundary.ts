import { DEV } from '../reactive/dev.js'
import { describe, type View } from './description.js'
import { warnOfFrozenReads } from './set-up.js'

export type Recover = (error: unknown, retry: () => void) => View

/** A server knows a boundary by these. */
export interface BoundaryParams {
  view: () => View
  recover: Recover
}

/** The second view of a boundary, which runs once, as a component does. */
export function describeFallback(recover: Recover, error: unknown, retry: () => void): View {
  return describe(() => {
    if (DEV) warnOfFrozenReads(recover, "a boundary's fallback")
    return recover(error, retry)
  }, {})
}
