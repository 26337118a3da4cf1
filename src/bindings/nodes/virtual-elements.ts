// A pair of comments, <!-- ko … --> and <!-- /ko -->, acts as an element whose children lie between them.
import { unmasked } from '../../lifecycle/unmasked.js'
import { discard, removeNode } from './disposal.js'

type Test = (node: Node) => boolean

const START = /^\s*ko(?:\s+([^]+))?\s*$/
const END = /^\s*\/ko\s*$/

export function isStart(node: Node): boolean {
  return node.nodeType === Node.COMMENT_NODE && START.test(node.nodeValue!)
}

function isEnd(node: Node | null): boolean {
  return node?.nodeType === Node.COMMENT_NODE && END.test(node.nodeValue!)
}

export function bindingTextOf(comment: Node): string | null {
  return START.exec(comment.nodeValue!)?.[1] ?? null
}

/** The other comment of a pair, past any pairs nested in between. */
function findPartner(from: Node, step: 'nextSibling' | 'previousSibling', nests: Test, unnests: Test): Node | null {
  let depth = 1
  let node = unmasked(from)[step]
  for (; node; node = unmasked(node)[step]) {
    if (nests(node)) depth++
    else if (unnests(node) && !--depth) break
  }
  return node
}

function findEnd(start: Node): Node | null {
  return findPartner(start, 'nextSibling', isStart, isEnd)
}

export function findStart(end: Node): Node | null {
  return findPartner(end, 'previousSibling', isEnd, isStart)
}

function endOf(start: Node): Node {
  const end = findEnd(start)
  if (!end) throw Error(`Cannot find closing comment tag to match: ${start.nodeValue}`)
  return end
}

/** The real parent of a container's children. */
export function parentFor(container: Node): Node {
  return container.nodeType === Node.COMMENT_NODE ? (container.parentNode ?? container) : container
}

export function childNodes(container: Node): Node[] {
  const end = isStart(container) ? endOf(container) : null
  const children = []
  const first = end ? container.nextSibling : unmasked(container).firstChild
  for (let node = first; node !== end; node = unmasked(node!).nextSibling) children.push(node!)
  return children
}

export function firstChild(container: Node): Node | null {
  if (isStart(container)) return isEnd(container.nextSibling) ? null : container.nextSibling
  return unmasked(container).firstChild
}

export function nextSibling(node: Node): Node | null {
  const next = (isStart(node) ? endOf(node) : unmasked(node)).nextSibling
  return isEnd(next) ? null : next
}

export function emptyNode(container: Node): void {
  if (isStart(container)) return childNodes(container).forEach((child) => discard(child))
  for (let child; (child = unmasked(container).firstChild); ) {
    discard(child)
    // A stub in place of `ko.removeNode` must not make this endless.
    if (unmasked(child).parentNode === container) removeNode(child)
  }
}

export function setDomNodeChildren(container: Node, children: ArrayLike<Node> | null | undefined): void {
  const nodes = Array.from(children ?? [])
  emptyNode(container)
  const end = isStart(container) ? container.nextSibling : null
  for (const node of nodes) unmasked(parentFor(container)).insertBefore(node, end)
}

/** Without `previous`, puts `node` first. A node that is in place already is left alone. */
export function insertAfter(container: Node, node: Node, previous?: Node | null): void {
  const before = previous || (isStart(container) && container)
  const next = before ? unmasked(before).nextSibling : unmasked(container).firstChild
  if (next !== node) unmasked(parentFor(container)).insertBefore(node, next)
}

/** Where `</li>` is left out, the parser puts the comments that follow inside the item. This moves them back out. */
export function liftStrayComments(list: Element): void {
  if (!/^[ou]l$/.test(unmasked(list).localName)) return
  for (let item = list.firstElementChild; item; item = unmasked(item).nextElementSibling) {
    let stray: Node | null = unmasked(item).firstChild
    for (let last; stray && !isEnd(stray) && (last = isStart(stray) ? findEnd(stray) : stray); ) {
      stray = unmasked(last).nextSibling
    }
    const lifted = []
    for (; stray; stray = unmasked(stray).nextSibling) lifted.push(stray)
    if (lifted.length) unmasked(item).after(...lifted)
  }
}

/** The bindings that may be used on comments. Augment it to type your own. */
export interface VirtualElementsAllowedBindings {
  [name: string]: boolean
}

export const virtualElements = {
  allowedBindings: {} as VirtualElementsAllowedBindings,
  /** Live for a real element, as in Knockout. */
  childNodes: (container: Node): Node[] =>
    isStart(container) ? childNodes(container) : (unmasked(container).childNodes as unknown as Node[]),
  emptyNode,
  firstChild,
  insertAfter,
  nextSibling,
  prepend: (container: Node, node: Node): void => insertAfter(container, node),
  setDomNodeChildren,
}
