// Knockout's `disposeWhenNodeIsRemoved`, added from here because the reactive core knows nothing of nodes.
import { unmasked } from '../../lifecycle/unmasked.js'
import type { ComputedOptions } from '../../reactive/computed.js'
import type { Derived } from '../../reactive/kernel/derived.js'
import { SubscriptionHandle } from '../../reactive/kernel/subscription.js'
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
declare module '../../reactive/kernel/subscription.js' {
  interface SubscriptionHandle extends FollowsNodes {}
}

declare module '../../reactive/computed.js' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- a merged interface must repeat the parameters
  interface ComputedOptions<T, Target> {
    /** Disposes the computed when this node is cleaned, or is found to have left the document. */
    disposeWhenNodeIsRemoved?: Node | null
  }
}

/** Has the cleaning of `node` dispose `follower`, and the disposal of `follower` release the node. */
function follow(node: Node, follower: { dispose(): void }): void {
  const { dispose } = follower
  addCleanUp(node, follower)
  follower.dispose = () => {
    removeCleanUp(node, follower)
    dispose.call(follower)
  }
}

export function letSubscriptionsFollowNodes(): void {
  SubscriptionHandle.prototype.disposeWhenNodeIsRemoved = function (node) {
    follow(node, this)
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
  if (node.nodeType) follow(node, derived)
}
