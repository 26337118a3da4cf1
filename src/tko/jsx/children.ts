// The kinds of child that TKO's JSX has, and a view by itself has not.
import { readLive } from '../../reactive/live.js'
import { isObservable } from '../../reactive/observable.js'
import { isObject } from '../../view/attributes.js'
import { isDescription, type View } from '../../view/description.js'
import { itemsOf } from './iterables.js'
import { isNode, viewOfNode } from './nodes.js'
import { isCopiedTree, viewOfTrees } from './trees.js'

export function extendedView(child: View): View {
  if (!isObject(child) || isDescription(child)) return child
  if (isNode(child)) return viewOfNode(child)
  return itemsOf(child) ?? (isCopiedTree(child) ? viewOfTrees(child) : child)
}

/** A generator that a function returns is run as part of that function, so that what it reads is followed. */
export function readChild(source: unknown): unknown {
  const view = readLive(source)
  return isObservable(source) ? view : (itemsOf(view) ?? view)
}
