// Reads what a server wrote into an element. view/markup-format.ts describes it.
import { unmasked } from '../lifecycle/unmasked.js'
import { PART, RENDERED, SLOT, VIEW_END, VIEW_START } from '../view/markup-format.js'

export function isMarker(node: Node | null | undefined, name: string): node is Comment {
  return node?.nodeType === 8 && node.nodeValue === name
}

export function findMarker(parent: Node, name: string): Comment | undefined {
  return siblingsUpTo(unmasked(parent).firstChild, null).find((node): node is Comment => isMarker(node, name))
}

export function siblingsUpTo(first: ChildNode | null, end: Node | null): ChildNode[] {
  const nodes = []
  for (let node = first; node && node !== end; node = unmasked(node).nextSibling) nodes.push(node)
  return nodes
}

/** The children that the author gave a server-rendered element, wherever the server put them. */
export function authorsNodes(host: Element): ChildNode[] {
  const depth = host.getAttribute(RENDERED)?.split(' ')[1]
  const end = findMarker(host, VIEW_END)
  const nodes = siblingsUpTo(end ? end.nextSibling : host.firstChild, null)
  // Where `innerHTML` parsed the markup, the template is still there, before the marker.
  if (!depth || !end) return nodes
  const inside = siblingsUpTo(host.firstChild, findMarker(host, VIEW_START)!)
  const comments = host.ownerDocument.createNodeIterator(host, 128)
  for (let start: Node | null = null, comment; (comment = comments.nextNode()); ) {
    if (isMarker(comment, SLOT + depth)) start = comment
    else if (isMarker(comment, `/${SLOT}${depth}`)) inside.push(...siblingsUpTo(start!.nextSibling, comment))
  }
  const held = host.querySelector<HTMLTemplateElement>(`:scope>template[${PART}]`)
  return [...inside, ...(held?.content.childNodes ?? []), ...nodes]
}
