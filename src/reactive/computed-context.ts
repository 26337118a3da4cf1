import { PURE, UNEVALUATED } from './kernel/flags.js'
import { type Observer, track } from './kernel/graph.js'
import { observer, owner, within } from './kernel/scope.js'
import type { Value } from './kernel/value.js'
import { nodeOf } from './subscribable.js'
import type { Subscribable } from './types.js'

/** What `reader` depends on; while it runs, what it has read so far. */
export function dependenciesOf(reader: Observer): Subscribable[] {
  const found = new Set<unknown>()
  for (let link = reader._depsTail && reader._deps; link; link = link._nextDep) {
    found.add((link._source as Value)._facade)
    if (link === reader._depsTail) break
  }
  found.delete(undefined)
  return [...found] as Subscribable[]
}

/** Calls `callback` without its reads becoming dependencies. */
export function ignoreDependencies<Result, Target = undefined, Arguments extends unknown[] = []>(
  callback: (this: Target, ...values: Arguments) => Result,
  target?: Target,
  values?: Arguments,
): Result {
  return within(undefined, owner, () => callback.apply(target as Target, values ?? ([] as unknown as Arguments)))
}

/** Describes the evaluation in progress. Outside one, the answers are `undefined`. */
export const computedContext = {
  /** Whether this is the first evaluation. A pure computed has no answer, since it must not depend on that. */
  isInitial: (): boolean | undefined =>
    observer && (observer._flags & PURE ? undefined : (observer._flags & UNEVALUATED) !== 0),

  getDependencies: (): Subscribable[] | undefined => observer && dependenciesOf(observer),

  getDependenciesCount: (): number | undefined => observer && dependenciesOf(observer).length,

  /** Makes the evaluation depend on a subscribable that it does not read. */
  registerDependency(dependency: Subscribable): void {
    if (!observer) return
    const node = dependency && nodeOf(dependency)
    if (!node) throw Error('Only subscribable things can act as dependencies')
    node._prepareFor?.('change')
    track(node)
  },
}
