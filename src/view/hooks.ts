// Where TKO's layer adds to what a view may hold. A bundler drops every use of a hook that nothing sets.
import { readLive } from '../reactive/live.js'
import type { View } from './description.js'

/** Turns the further kinds of child into views. Any other passes through. */
export let extendedView: ((child: View) => View) | undefined

/** Reads a live child. */
export let readChild = readLive

/** Gives a promise's result as a dependency, and `undefined` until there is one. Other values pass through. */
export let settled: ((value: unknown) => unknown) | undefined

/** Hears of the elements and the text that views make. Of a cloned tree it hears only the root, with `isTree`. */
export let onViewNode: ((node: Node, isTree?: boolean) => void) | undefined

export function extendChildren(convert: typeof extendedView, read: typeof readChild): void {
  extendedView = convert
  readChild = read
}

export function awaitAttributes(read: typeof settled): void {
  settled = read
}

export function listenForViewNodes(listener: typeof onViewNode): void {
  onViewNode = listener
}
