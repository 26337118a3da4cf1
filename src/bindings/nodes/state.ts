import type { Subscribable } from '../../reactive/types.js'
import type { BindingContext } from '../engine/context.js'

export type CleanUp = ((node: Node) => unknown) | { dispose(): void }

/** What a node waits for before its descendants count as complete. */
export interface Waiting {
  _pending: Set<Node>
  _childrenBound: boolean
  _check(): void
}

/** All that the bindings know of one node. Cleaning the node forgets it. */
export class NodeState {
  _context: BindingContext | undefined
  /** Whether the provider has been asked for its bindings, which may happen only once. */
  _bound = false
  /** Set on a node that has bound itself. A walk of the tree calls it for the context of the descendants. */
  declare _passOver?: (context: BindingContext) => BindingContext | undefined
  _cleanUps: CleanUp[] | undefined
  _data: Record<string | symbol, unknown> | undefined
  _events: Subscribable<Node> | undefined
  _childrenComplete = false
  _descendantsComplete = false
  /** `null` once the descendants have completed; `undefined` if nothing ever tracked them. */
  _completion: Waiting | null | undefined
}

// On the node itself, because a WeakMap with a key for each node slows both lookups and collection.
const STATE = Symbol()
type WithState = { [STATE]?: NodeState | undefined }

export function findState(node: object): NodeState | undefined {
  return (node as WithState)[STATE]
}

export function stateOf(node: object): NodeState {
  return ((node as WithState)[STATE] ??= new NodeState())
}

export const domData = {
  get: <T = unknown>(node: Node, key: string | symbol): T | undefined => findState(node)?._data?.[key] as T,

  set(node: Node, key: string | symbol, value: unknown): void {
    if (value !== undefined || findState(node)) (stateOf(node)._data ??= Object.create(null))[key] = value
  },

  /** Returns whether there was anything to clear. */
  clear(node: Node): boolean {
    if (!findState(node)) return false
    ;(node as WithState)[STATE] = undefined
    return true
  },
}

export function contextFor<T = unknown>(node: Node): BindingContext<T> | undefined {
  return node ? (findState(node)?._context as BindingContext<T> | undefined) : undefined
}

export function dataFor<T = unknown>(node: Node): T | undefined {
  return contextFor<T>(node)?.$data
}
