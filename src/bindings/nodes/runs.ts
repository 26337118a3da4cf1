// A run is an array of adjacent siblings, such as the nodes of one row.
import { cleanNode, discard } from './disposal.js'
import { parentFor } from './virtual-elements.js'

/** Brings `run` up to date, in place: bindings and other code add and remove nodes after it was noted. */
export function refreshRun(run: Node[], container: Node): Node[] {
  const parent = parentFor(container)
  while (run.length && run[0]!.parentNode !== parent) run.shift()
  while (run.length > 1 && run.at(-1)!.parentNode !== parent) run.pop()
  if (run.length > 1) {
    const last = run.at(-1)
    run.length = 1
    for (let node: Node | null = run[0]!; node !== last && (node = node.nextSibling); ) run.push(node)
  }
  return run
}

export function replaceRun(run: readonly Node[], replacements: readonly Node[]): void {
  const first = run[0]
  if (first) for (const node of replacements) first.parentNode!.insertBefore(node, first)
  run.forEach(discard)
}

export function cloneNodes(nodes: ArrayLike<Node>, clean?: boolean): Node[] {
  return Array.from(nodes, (node) => (clean ? cleanNode(node.cloneNode(true)) : node.cloneNode(true)))
}

/** Takes `nodes` out of the page, into an element that holds them as a template. */
export function stash(nodes: ArrayLike<Node>): HTMLElement {
  const holder = (nodes[0]?.ownerDocument ?? document).createElement('div')
  for (const node of Array.from(nodes)) holder.append(cleanNode(node))
  return holder
}
