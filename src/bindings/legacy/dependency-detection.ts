// `ko.dependencyDetection`: the debug build's name for `computedContext`, where it has a few more members.
import { computedContext, dependenciesOf, ignoreDependencies } from '../../reactive/computed-context.js'
import { ASLEEP } from '../../reactive/kernel/flags.js'
import { beginRun, endRun, type Observer } from '../../reactive/kernel/graph.js'
import { enter, observer, owner } from '../../reactive/kernel/scope.js'
import type { Value } from '../../reactive/kernel/value.js'
import type { Subscribable } from '../../reactive/types.js'

interface Listener {
  callback(dependency: Subscribable, id: number): void
  callbackTarget?: unknown
}

/** For each `begin` in progress, what ends it. */
const endings: (() => void)[] = []
const ids = new WeakMap<Subscribable, number>()
let lastId = 0

/** Until `end`, reads are no dependencies of the evaluation in progress. `listener` is then told of them. */
function begin(listener?: Listener): void {
  const [outerObserver, outerOwner] = [observer, owner]
  const reader: Observer = { _flags: ASLEEP, _deps: undefined, _depsTail: undefined, _mark() {} }
  const outerRun = beginRun(reader, owner)
  if (!listener) enter(undefined, owner)
  endings.push(() => {
    enter(outerObserver, outerOwner)
    endRun(reader, outerRun)
    for (const dependency of dependenciesOf(reader)) {
      if (!ids.has(dependency)) ids.set(dependency, ++lastId)
      listener!.callback.call(listener!.callbackTarget, dependency, ids.get(dependency)!)
    }
  })
}

export function installDependencyDetection(): void {
  Object.assign(computedContext, {
    begin,
    end: () => endings.pop()?.(),
    ignore: ignoreDependencies,
    computed: () => (observer as Value | undefined)?._facade,
  })
}
