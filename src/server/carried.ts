// Writes what view/carried.ts describes.
import { Owner } from '../reactive/kernel/owner.js'
import { carriedFor, type CarriedLoad } from '../view/carried.js'
import { fingerprintOf } from '../view/fingerprint.js'
import { Load } from '../view/load.js'
import { CARRIED } from '../view/markup-format.js'
import type { PropValue } from '../view/params/prop-value.js'
import type { Enclosing } from './position.js'
import { findObstacle } from './serialize-props.js'

/** The entries of a part of a view that is written out of turn. They belong at this place in their list. */
class Branch {
  _entries: unknown[] = []
}

/** An owner for a part of a view that may be written later than what follows it. */
export function outOfTurn(owner: Owner): Owner {
  const entries = carriedFor(owner)
  if (!entries) return owner
  const [scope, branch] = [new Owner(owner), new Branch()]
  entries.push(branch)
  scope._carried = branch._entries
  return scope
}

export function checkResult(tag: string, result: unknown): void {
  const obstacle = result !== undefined && findObstacle(result, new Set())
  if (!obstacle) return
  throw TypeError(
    `elko: <${tag}> cannot serialize a resource's result for the browser: it holds ${obstacle}, and JSON cannot`,
  )
}

function stateOf(load: Load, { _tag: tag, _props: props }: Enclosing): CarriedLoad {
  const place = load._place ? { place: load._place } : {}
  // One that was disposed with a boundary's view no longer knows what it read.
  if (load._loading._value || !load._deps) return { pending: true, ...place }
  if (load._error._value) return { failed: true, ...place }
  const inputs = load._inputs() as PropValue[]
  const { _value: value } = load._result
  checkResult(tag, value)
  const readsOnlyProps = inputs.every((input) => props.includes(input))
  return {
    value,
    ...(readsOnlyProps && { props: inputs.map((input) => input._prop._name) }),
    inputs: fingerprintOf(inputs),
    ...place,
  }
}

function toData(entries: unknown[], element: Enclosing): unknown[] {
  return entries.flatMap((entry) =>
    entry instanceof Branch ? toData(entry._entries, element)
    : entry instanceof Load ? [stateOf(entry, element)]
    : Array.isArray(entry) ? [entry.map((list: unknown[]) => toData(list, element))]
    : [entry])
}

/** A comment has no character references, and the page's encoding is not known, so it gets only safe ASCII. */
export function carriedComment(entries: unknown[], element: Enclosing): string {
  const data = entries.length ? toData(entries, element) : entries
  if (!data.length) return ''
  const escape = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  return `<!--${CARRIED}${JSON.stringify(data).replace(/[<>\x7F-\uFFFF]/g, escape)}-->`
}
