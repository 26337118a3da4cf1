import { addCleanUp, removeCleanUp } from '../../bindings/nodes/disposal.js'
import { holdingsOf } from '../../lifecycle/life-cycle.js'
import { unowned } from '../../lifecycle/ownership.js'
import { addCleanUp as addOwnedCleanUp } from '../../reactive/kernel/owner.js'
import { outside, setOwner } from '../../reactive/kernel/scope.js'
import { isTko } from '../mode.js'

/** The class that the bindings are constructing now, and its node. */
let constructing: [type: unknown, node: Node] | undefined

/** Constructs a class whose base calls `ownWhatFollows`. */
export function constructOwning<Instance>(
  type: new (...values: never[]) => Instance,
  node: Node,
  ...values: unknown[]
): Instance {
  constructing = [type, node]
  try {
    return outside(() => Reflect.construct(type, values))
  } finally {
    constructing = undefined
  }
}

/**
 * Makes what the rest of the construction creates belong to `instance`, as in a class component. Returns its node.
 * Under the switch a class owns only what it makes through its LifeCycle.
 */
export function ownWhatFollows(instance: object, type: unknown): Node | undefined {
  const [expected, node] = constructing ?? []
  if (expected !== type) return undefined
  constructing = undefined
  if (!isTko) setOwner(holdingsOf(instance))
  return node
}

/** Runs a class's `template` method, which under the switch owns no more than its constructor. */
export function callTemplate(method: () => unknown): unknown {
  return isTko ? unowned(method) : method()
}

/** Makes `node` the target of the instance's listeners, and ends what it owns with the node, after `dispose`. */
export function tieToNode(instance: object, node: Node, dispose?: () => void): void {
  const holdings = holdingsOf(instance)
  const end = (): void => {
    try {
      dispose?.()
    } finally {
      // An override that forgets `super.dispose()` must not leak.
      holdings.dispose()
    }
  }
  holdings._node ??= node
  addCleanUp(node, end)
  addOwnedCleanUp(holdings, () => removeCleanUp(node, end))
}
