import { unmasked } from '../lifecycle/unmasked.js'

export function siblingsUpTo(first: Node | null, end?: Node | null): ChildNode[] {
  const nodes: ChildNode[] = []
  for (let node = first; node && node !== end; node = unmasked(node).nextSibling) nodes.push(node as ChildNode)
  return nodes
}
