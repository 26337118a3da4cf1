// The members that TKO's layer adds to the `ko` object, or replaces.
import { type ApplyBindings, withCompletion } from '../tko/engine/completion.js'
import { applyBindings as applyAtOnce } from './members.js'

export * from '../tko/members.js'
export { LifeCycle } from '../lifecycle/life-cycle.js'

export const applyBindings: ApplyBindings = withCompletion(applyAtOnce)
