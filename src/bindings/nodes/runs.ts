// A run is an array of adjacent siblings, such as the nodes of one row.
import { unmasked } from '../../lifecycle/unmasked.js'
import { discard, release } from './disposal.js'
import { parentFor } from './virtual-elements.js'

/** Brings `run` up to date, in place: bindings and other code add and remove nodes after it was noted. */
export function refreshRun(run: Node[], container: Node): Node[] {
  const parent = parentFor(container)
  while (run.length && unmasked(run[0]!).parentNode !== parent) run.shift()
  while (run.length > 1 && unmasked(run.at(-1)!).parentNode !== parent) run.pop()
  if (run.length > 1) {
    const last = run.at(-1)
    run.length = 1
    for (let node: Node | null = run[0]!; node !== last && (node = unmasked(node).nextSibling); ) run.push(node)
  }
  return run
}

/** The children of `parent` that lie between two of them. `null` stands for either end. */
export function nodesBetween(parent: Node, before: Node | null, after: Node | null): Node[] {
  const first = before ? unmasked(before).nextSibling : unmasked(parent).firstChild
  const nodes = []
  for (let node = first; node && node !== after; node = unmasked(node).nextSibling) nodes.push(node)
  return nodes
}

export function replaceRun(run: readonly Node[], replacements: readonly Node[]): void {
  const first = run[0]
  if (first) for (const node of replacements) unmasked(unmasked(first).parentNode!).insertBefore(node, first)
  for (const node of run) discard(node)
}

export function cloneNodes(nodes: ArrayLike<Node>, clean?: boolean): Node[] {
  return Array.from(nodes, (node) => {
    const copy = unmasked(node).cloneNode(true)
    if (clean) release(copy)
    return copy
  })
}

/** Takes `nodes` out of the page, into an element that holds them as a template. */
export function stash(nodes: ArrayLike<Node>): HTMLElement {
  const holder = (unmasked(nodes[0])?.ownerDocument ?? document).createElement('div')
  for (const node of Array.from(nodes)) {
    release(node)
    holder.append(node)
  }
  return holder
}
