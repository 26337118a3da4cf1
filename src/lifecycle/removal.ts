/** Set once something is anchored to a node. The DOM layer calls it with each node that it removes for good. */
export let onNodeRemoved: ((node: Node) => void) | undefined

export function listenForRemovals(listener: typeof onNodeRemoved): void {
  onNodeRemoved = listener
}
