import { outside } from '../../reactive/kernel/scope.js'
import { subscribable } from '../../reactive/subscribable.js'
import type { Subscription } from '../../reactive/types.js'
import { addCleanUp, removeCleanUp } from '../nodes/disposal.js'
import { findState, type NodeState, stateOf, type Waiting } from '../nodes/state.js'
import type { BindingContext } from './context.js'

export type BindingEventName = 'childrenComplete' | 'descendantsComplete'

const WAITING_ANCESTOR = Symbol()

/** The state is behind a function, so that code which walks a context does not get into the graph. */
type WithAncestor = { [WAITING_ANCESTOR]?: () => NodeState }

/** The state of the nearest node that waits for its descendants to complete. */
export function waitingAncestorIn(context: BindingContext): NodeState | undefined {
  return (context as WithAncestor)[WAITING_ANCESTOR]?.()
}

export function withWaitingAncestor<T>(context: BindingContext<T>, state: NodeState): BindingContext<T> {
  if (waitingAncestorIn(context) === state) return context
  return context.extend((self) => void ((self as WithAncestor)[WAITING_ANCESTOR] = () => state))
}

/** Waits for a node's children to be bound, and for the content inside them that arrives later. */
class Completion implements Waiting {
  _node: Node
  _state: NodeState
  _ancestor: NodeState | undefined
  _pending = new Set<Node>()
  _childrenBound = false

  constructor(node: Node, state: NodeState, ancestor: NodeState | undefined) {
    this._node = node
    this._state = state
    this._ancestor = ancestor?._completion ? ancestor : undefined
    ancestor?._completion?._pending.add(node)
    addCleanUp(node, this)
  }

  _check(): void {
    if (!this._childrenBound || this._pending.size) return
    this._state._completion = null
    removeCleanUp(this._node, this)
    const state = findState(this._node)
    if (state) {
      state._descendantsComplete = true
      state._events?.notifySubscribers(this._node, 'descendantsComplete')
    }
    this.dispose()
  }

  /** Done or removed, it no longer keeps the ancestor waiting. */
  dispose(): void {
    const outer = this._ancestor?._completion
    outer?._pending.delete(this._node)
    outer?._check()
  }
}

export function notifyChildrenComplete(node: Node): void {
  const state = findState(node)
  if (!state) return
  state._childrenComplete = true
  state._events?.notifySubscribers(node, 'childrenComplete')
  if (state._completion) {
    state._completion._childrenBound = true
    state._completion._check()
  } else if (state._completion === undefined && state._events?.getSubscriptionsCount('descendantsComplete')) {
    throw Error('descendantsComplete event not supported for bindings on this node')
  }
}

export const bindingEvent = {
  childrenComplete: 'childrenComplete' as const,
  descendantsComplete: 'descendantsComplete' as const,

  /** With `notifyImmediately`, also calls back now if the event has happened. */
  subscribe<Target = undefined>(
    node: Node,
    event: BindingEventName,
    callback: (this: Target, node: Node) => unknown,
    target?: Target,
    options?: { notifyImmediately?: boolean },
  ): Subscription {
    const state = stateOf(node)
    const hasHappened = event === 'childrenComplete' ? state._childrenComplete : state._descendantsComplete
    return outside(() => {
      if (options?.notifyImmediately && hasHappened) callback.call(target as Target, node)
      return (state._events ??= new subscribable<Node>()).subscribe(callback, target as Target, event)
    })
  },

  /** Makes ancestors wait until the children of `node` are bound. Bind them with the context that it returns. */
  startPossiblyAsyncContentBinding<T>(node: Node, context: BindingContext<T>): BindingContext<T> {
    const state = stateOf(node)
    const ancestor = waitingAncestorIn(context)
    state._completion ||= new Completion(node, state, ancestor === state ? undefined : ancestor)
    return withWaitingAncestor(context, state)
  },
}
