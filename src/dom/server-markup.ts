// Reads the markers in an element that a server wrote, or that is a copy of a running one. See view/markup-format.ts.
import { unmasked } from '../lifecycle/unmasked.js'
import { PART, RENDERED, SLOT, standInText, VIEW_END } from '../view/markup-format.js'
import { COMMENT_NODE } from './node-types.js'
import { siblingsUpTo } from './siblings.js'

/** The text of `node`, if it is a comment. */
export function markerOf(node: Node | null | undefined): string | undefined {
  return node?.nodeType === COMMENT_NODE ? (node as Comment).data : undefined
}

export function isMarker(node: Node | null | undefined, name: string): node is Comment {
  return markerOf(node) === name
}

export function findMarker(parent: Node, name: string): Comment | undefined {
  return siblingsUpTo(parent.firstChild).find((node): node is Comment => isMarker(node, name))
}

export function slotNameOf(node: Node): string {
  return unmasked(node as Element).slot ?? ''
}

/** The marker before the view of a light-DOM element. */
export function viewStartOf(host: Element): Comment | undefined {
  return siblingsUpTo(host.firstChild).find(
    (node): node is Comment => node.nodeType === COMMENT_NODE && /^elko( \d.*)?$/.test(node.nodeValue!),
  )
}

/** The children that the author gave an element whose view is not among them. */
export function nodesAfterView(host: Element): ChildNode[] {
  const end = findMarker(host, VIEW_END)
  const nodes = siblingsUpTo(end ? end.nextSibling : host.firstChild)
  // Where `innerHTML` parsed the markup, the shadow root is still a template.
  return nodes.filter((node) => !unmasked(node as Element).matches?.(`[shadowrootmode],[${PART}]`))
}

/**
 * The children that the author gave an element, in the author's order, wherever they have been put. `held` are those
 * that no slot takes, unless the markup has them. `standIns` is told which comment stands for which child.
 */
export function authorsNodes(host: Element, held?: ChildNode[], standIns?: Map<Node, Comment>): ChildNode[] {
  if (!host.firstChild) return []
  const start = viewStartOf(host)
  const end = start && findMarker(host, VIEW_END)
  if (!start || !end) return nodesAfterView(host)
  const trailing = siblingsUpTo(end.nextSibling)
  const number = start.data.split(' ')[1] ?? host.getAttribute(RENDERED)?.split(' ')[1] ?? ''
  const nodes = siblingsUpTo(host.firstChild, start)
  const comments = host.ownerDocument.createTreeWalker(host, NodeFilter.SHOW_COMMENT)
  for (comments.currentNode = start; comments.nextNode() && comments.currentNode !== end; ) {
    if (!isMarker(comments.currentNode, SLOT + number)) continue
    const following = siblingsUpTo(comments.currentNode.nextSibling)
    const closing = following.findIndex((node) => isMarker(node, `/${SLOT}${number}`))
    nodes.push(...following.slice(0, closing))
    // The markers among the children are not this element's.
    comments.currentNode = following[closing] ?? comments.currentNode
  }
  const template = host.querySelector<HTMLTemplateElement>(`:scope>template[${PART}]`)
  nodes.push(...(held ?? template?.content.childNodes ?? []), ...trailing)

  // The nth stand-in for a name is for the nth child with that name.
  const waiting = new Map<string | null, ChildNode[]>()
  for (const node of [...nodes].reverse()) {
    const text = standInText(number, slotNameOf(node))
    if (slotNameOf(node)) waiting.set(text, waiting.get(text) ?? []).get(text)!.push(node)
  }
  const claimed = new Map<Node, ChildNode | undefined>()
  for (const node of nodes) {
    if (node.nodeType !== COMMENT_NODE || !node.nodeValue!.startsWith(standInText(number, ''))) continue
    const child = waiting.get(node.nodeValue)?.pop()
    claimed.set(node, child)
    if (!child) continue
    claimed.set(child, undefined)
    standIns?.set(child, node as Comment)
  }
  return nodes.flatMap((node) => (claimed.has(node) ? (claimed.get(node) ?? []) : node))
}

/** Leaves `host` with just these children. Those that are in place already stay put, and so keep their state. */
export function keepOnly(host: Element, children: ChildNode[]): void {
  if (!host.firstChild && !children.length) return
  let next: Node | null = null
  for (const child of [...children].reverse()) {
    next = unmasked(child).parentNode === host ? child : host.insertBefore(child, next)
  }
  const kept = new Set(children)
  for (const node of siblingsUpTo(host.firstChild)) if (!kept.has(node)) unmasked(node).remove()
}
