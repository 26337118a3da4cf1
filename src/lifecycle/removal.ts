type Listener = (node: Node) => void

/** Set once something is tied to a node. The DOM layer calls it with each node that it removes for good. */
export let onNodeRemoved: Listener | undefined

const listeners = /* @__PURE__ */ new Set<Listener>()

export function listenForRemovals(listener: Listener): void {
  listeners.add(listener)
  onNodeRemoved ??= (node) => listeners.forEach((each) => each(node))
}

/** The bindings set it, to call `release` when they clean the node. It returns a function that cancels that. */
export let onAnchored: ((node: Node, release: () => void) => () => void) | undefined

export function listenForAnchors(listener: typeof onAnchored): void {
  onAnchored = listener
}
