// Knockout's `disposeWhenNodeIsRemoved`, added from here because the reactive core knows nothing of nodes.
import { unmasked } from '../../lifecycle/unmasked.js'
import type { ComputedOptions } from '../../reactive/computed.js'
import type { Derived } from '../../reactive/kernel/derived.js'
import { addCleanUp as addOwnedCleanUp, Owner } from '../../reactive/kernel/owner.js'
import { nodeOf } from '../../reactive/subscribable.js'
import type { Subscribable } from '../../reactive/types.js'
import { addCleanUp, removeCleanUp } from '../nodes/disposal.js'

interface FollowsNodes {
  /** Disposes this when `node` is cleaned or removed by the bindings. */
  disposeWhenNodeIsRemoved(node: Node): void
}

declare module '../../reactive/types.js' {
  interface Subscription extends FollowsNodes {}
}

/** @internal */
declare module '../../reactive/kernel/owner.js' {
  interface Owner extends FollowsNodes {}
}

declare module '../../reactive/computed.js' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface must repeat the parameters
  interface ComputedOptions<T, Target> {
    /** Disposes the computed when this node is cleaned, or is found to have left the document. */
    disposeWhenNodeIsRemoved?: Node | null
  }
}

export function letSubscriptionsFollowNodes(): void {
  Owner.prototype.disposeWhenNodeIsRemoved = function (node) {
    addCleanUp(node, this)
    addOwnedCleanUp(this, () => removeCleanUp(node, this))
  }
}

export function tieComputedToNode(target: Subscribable, options: ComputedOptions<unknown, unknown>): void {
  const { disposeWhenNodeIsRemoved: node, disposeWhen } = options
  if (!node) return
  const derived = nodeOf<Derived>(target)
  // A node that is still being built has not been removed.
  let wasAlive = false
  derived._disposeWhen = () => {
    const isGone = (node.nodeType && !unmasked(node).isConnected) || disposeWhen?.()
    wasAlive ||= !isGone
    return isGone && wasAlive
  }
  if (!node.nodeType) return
  const { dispose } = derived
  addCleanUp(node, derived)
  derived.dispose = () => {
    removeCleanUp(node, derived)
    dispose.call(derived)
  }
}
