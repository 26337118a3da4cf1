import type { Owner } from '../reactive/kernel/owner.js'
import { owner } from '../reactive/kernel/scope.js'
import { rootOf } from '../view/root.js'
import type { ElementRoot } from './element-root.js'

/** The owner at work, and the root of the element that it is in. On a server the root has no node. */
export function currentElement(caller: string): [Owner, ElementRoot] {
  let root = rootOf<ElementRoot>(owner)
  while (root && !root._isElement) root = rootOf(root._owner)
  if (!root) throw Error(`elko: ${caller} must be called while an element's component is being set up`)
  return [owner!, root]
}
