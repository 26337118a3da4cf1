// Children that are lists: arrays, generators, sets and the like.
import { isObject } from '../../view/attributes.js'
import type { View } from '../../view/description.js'
import { isTko } from '../mode.js'
import { isNode } from './nodes.js'

declare module '../../view/description.js' {
  interface AddedViews {
    // Spelled out, because `Iterable<View>` would make View refer to itself too early.
    iterable: { [Symbol.iterator](): Iterator<View> }
  }
}

/** What each iterator gave. It can be run only once, and a view can be mounted any number of times. */
const yielded = new WeakMap<object, View[]>()

/** One with text of its own, such as `URLSearchParams`, shows that. TKO shows its items. */
function isList(value: unknown): value is Iterable<View> {
  if (!isObject(value) || !(Symbol.iterator in value) || isNode(value)) return false
  return isTko || !value.toString || value.toString === Object.prototype.toString
}

/** The items of a child that is a list. */
export function itemsOf(child: unknown): View[] | undefined {
  if (Array.isArray(child)) return child
  if (!isList(child)) return undefined
  const items = yielded.get(child) ?? [...child]
  if ('next' in child && (child[Symbol.iterator]() as unknown) === child) yielded.set(child, items)
  return items
}

/** The children in lists of any depth, as one list. */
export function flatten(child: unknown, found: View[] = []): View[] {
  const items = itemsOf(child)
  if (items) for (const item of items) flatten(item, found)
  else found.push(child as View)
  return found
}
