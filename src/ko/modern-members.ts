// The members that TKO's layer adds to the `ko` object, or replaces.
import type { KeyValue } from '../bindings/parser/split.js'
import { computedContext, type ignoreDependencies } from '../reactive/computed-context.js'
import type { domNodeDisposal } from '../tko/engine/cleaners.js'
import { type ApplyBindings, withCompletion } from '../tko/engine/completion.js'
import type { Filter } from '../tko/syntax/filters.js'
import { applyBindings as applyAtOnce } from './members.js'

export * from '../tko/members.js'
export { LifeCycle } from '../lifecycle/life-cycle.js'
export { components } from '../tko/components/registry.js'

declare module './utils.js' {
  interface Utils {
    domNodeDisposal: typeof domNodeDisposal
    filters: Record<string, Filter>
    parseObjectLiteral(text: string): KeyValue[]
  }
}

export const applyBindings: ApplyBindings = withCompletion(applyAtOnce)

/** Knockout's layer has added `ignore` to it. */
export const dependencyDetection = computedContext as typeof computedContext & { ignore: typeof ignoreDependencies }
