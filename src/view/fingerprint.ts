// Tells a browser whether a server had the values that it has itself.
import type { Link, Observer, Source } from '../reactive/kernel/graph.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { isObject } from './attributes.js'
import { Root } from './root.js'

/** JSON takes a Set, a Map or URLSearchParams for an empty object. An iterator has no `keys`, and is not used up. */
function spelledOut(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}`
  const isCollection =
    isObject(value) && !Array.isArray(value) && Symbol.iterator in value && typeof value.keys === 'function'
  return isCollection ? [...(value as Iterable<unknown>)] : value
}

function mix(hash: number, value: unknown): number {
  let text: string | undefined
  try {
    text = JSON.stringify(value, spelledOut)
  } catch {
    // It holds itself.
  }
  for (const character of text ?? '') hash = (Math.imul(hash, 31) + character.codePointAt(0)!) | 0
  return hash
}

export function sourcesFrom(first: Link | undefined): Source[] {
  const sources = new Set<Source>()
  for (let link = first; link; link = link._nextDep) sources.add(link._source)
  return [...sources]
}

export function fingerprintOf(sources: Source[], start = 0): number {
  return sources.reduce((hash, source) => mix(hash, source._value), start)
}

/** Through computeds too, since the conditions of two branches are both just `true`. */
function upstreamOf(first: Link): Source[] {
  const sources = new Set(sourcesFrom(first))
  for (const source of sources)
    for (const further of sourcesFrom((source as Partial<Observer>)._deps)) sources.add(further)
  return [...sources]
}

/** A list's would otherwise be worked out again for each of its rows. */
const places = /* @__PURE__ */ new WeakMap<Owner, number>()

/** Of what the regions and lists around `owner` have read, which is what decides that it is there. With none it is 0. */
export function placeOf(owner: Owner | undefined): number {
  if (!owner || owner instanceof Root) return 0
  // A promise's region has read its view, which a server does not.
  const read = owner._carried ? undefined : (owner as Partial<Observer>)._deps
  if (!read) return placeOf(owner._owner)
  if (!places.has(owner)) places.set(owner, fingerprintOf(upstreamOf(read), placeOf(owner._owner)))
  return places.get(owner)!
}
