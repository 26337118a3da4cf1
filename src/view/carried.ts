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
  /** Fingerprints of the values that it read, and of its place in the view. */
  inputs?: number
  place?: number
}

/** The entries of a boundary's view and, if that failed, those of its fallback. */
export type CarriedBoundary = [view: unknown[], fallback?: unknown[]]

/** By element, the entries of the view that is being hydrated. */
export const carriedInto = /* @__PURE__ */ new WeakMap<object, unknown[]>()

function ownEntries(owner: Owner): unknown[] | undefined {
  const root = owner as Root & { _hydrating?: boolean }
  return root._carried ?? (root._hydrating ? carriedInto.get(root._node!) : undefined)
}

/** The lists that `owner` takes from, and those that they came out of. */
export function listsAround(owner: Owner | undefined): unknown[][] {
  const own = owner && ownEntries(owner)
  return [...(own ? [own] : []), ...(owner && !(owner instanceof Root) ? listsAround(owner._owner) : [])]
}

/** For a list that is not this view's. Nothing more is taken from it, and it does not end up empty. */
export function distrust(entries: unknown[] | undefined): undefined {
  entries?.splice(0, Infinity, false)
}

export function carriedFor(owner: Owner | undefined): unknown[] | undefined {
  while (owner && owner._carried === undefined && !(owner instanceof Root)) owner = owner._owner
  return owner && ownEntries(owner)
}

/** In a browser: the next entry. If it is of another kind the view is not the server's, and none can be trusted. */
export function takeCarried<Entry>(owner: Owner | undefined, kind: 'string' | 'object' | 'array'): Entry | undefined {
  const entries = carriedFor(owner)
  const entry = entries?.shift()
  return kind === (Array.isArray(entry) ? 'array' : typeof entry) ? (entry as Entry) : distrust(entries)
}
