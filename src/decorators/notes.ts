// What the decorators say of each member. They only take notes, so their order does not matter.
import type { ExtenderOptions, Observable } from '../reactive/types.js'
import type { Key } from './member.js'

/** Gives an instance's observable, and makes it if need be. */
export interface Finder {
  (instance: object, first?: unknown): Observable
  _has(instance: object): boolean
  /** If the observable has been made, gives it the extenders and subscribers that were noted since. */
  _catchUp(instance: object): void
}

export type Subscribe = (hidden: Observable, instance: object) => void

export interface Notes {
  _find?: Finder
  _isComputed?: boolean
  /** Takes over a plain field that the instance has been given in the member's place. */
  _adopt?(instance: object): void
  /** Whether the member has a first value, which its observable is yet to get. */
  _hasFirst?(instance: object): boolean
  _extenders: (ExtenderOptions | ((this: object) => ExtenderOptions))[]
  _subscribers: Subscribe[]
}

/** By prototype or instance. */
const notesByHolder = /* @__PURE__ */ new WeakMap<object, Map<Key, Notes>>()

export function notesOn(holder: object, key: Key): Notes {
  const all = notesByHolder.get(holder) ?? notesByHolder.set(holder, new Map()).get(holder)!
  return all.get(key) ?? all.set(key, { _extenders: [], _subscribers: [] }).get(key)!
}

/** The notes that apply to an instance, its base classes' first. */
export function notesFor(instance: object | null): [Key, Notes][] {
  return instance ? [...notesFor(Object.getPrototypeOf(instance)), ...(notesByHolder.get(instance) ?? [])] : []
}

export function notesOf(instance: object, key: Key): Notes[] {
  return notesFor(instance).flatMap(([other, notes]) => (other === key ? notes : []))
}

/** The notes of the last class that made the member observable. */
export function declarationIn(all: Notes[]): Notes | undefined {
  return all.filter((notes) => notes._find).at(-1)
}
