/*
 * What a server carries to the browser for one view: an entry for each id, resource and boundary, in the order in which
 * the view creates them. On a server an owner's `_carried` is being filled, and while a browser hydrates, emptied.
 */
import type { Owner } from '../reactive/kernel/owner.js'
import { Root } from './root.js'

/** A resource's state. With none of the first three, its result was `undefined`. */
export interface CarriedLoad {
  value?: unknown
  failed?: true
  /** The server did not wait for it. */
  pending?: true
  /** The props that it read, if it read nothing else. */
  props?: string[]
  /** A hash of the values that it read. */
  inputs?: number
}

/** The entries of a boundary's view and, if that failed, those of its fallback. */
export type CarriedBoundary = [view: unknown[], fallback?: unknown[]]

/** By element, the entries of the view that is being hydrated. */
export const carriedInto = /* @__PURE__ */ new WeakMap<object, unknown[]>()

export function carriedFor(owner: Owner | undefined): unknown[] | undefined {
  while (owner && owner._carried === undefined && !(owner instanceof Root)) owner = owner._owner
  const root = owner as (Root & { _hydrating?: boolean }) | undefined
  return root?._carried ?? (root?._hydrating ? carriedInto.get(root._node!) : undefined)
}

/** In a browser: the next entry. If it is of another kind the view is not the server's, and none can be trusted. */
export function takeCarried<Entry>(owner: Owner | undefined, kind: 'string' | 'object' | 'array'): Entry | undefined {
  const entries = carriedFor(owner)
  const entry = entries?.shift()
  if (kind === (Array.isArray(entry) ? 'array' : typeof entry)) return entry as Entry
  entries?.splice(0)
  return undefined
}
