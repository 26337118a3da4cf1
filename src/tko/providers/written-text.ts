// What a binding or a view wrote is data, however much it looks like a template.
import type { BindingHandler, HandlerFunction } from '../../bindings/engine/types.js'
import { childNodes } from '../../bindings/nodes/virtual-elements.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { listenForViewNodes } from '../../view/hooks.js'

/** On a view's element whose attributes look like templates, so that its copies are known too. */
const COPY_OF_VIEW = 'data-elko-view'
/** The built-in bindings that copy their content. */
const COPIES = /^(if|ifnot|unless|else|elseif|with|using|let|foreach|each|template|component|slot)$/

const noted = new WeakSet<Node>()
let hasViewNodes = false

/** Text nodes, attributes, and the elements of views, whose text and attributes are all data. */
export const written = {
  add: (node: Node): void => void noted.add(node),
  has: (node: Node): boolean => noted.has(node) || !!unmasked(node as Element | null)?.hasAttribute?.(COPY_OF_VIEW),
}

/** The elements of views that a binding fills, perhaps from a template of markup. */
export const templateHolders = new WeakSet<Node>()

/** Set once there is a mustache provider. It wraps a handler so as to note what that writes. */
export let textGuard: ((name: string, handler: BindingHandler) => BindingHandler) | undefined

/** Cut between its braces, text stays harmless even in the copies that `if` and `foreach` make. */
export function cutBraces(text: Text): void {
  for (let index; (index = text.data.indexOf('{{')) >= 0; ) text = text.splitText(index + 1)
}

/** A view may have been rendered into markup that is about to be copied, and a copy is in no set. */
function markForCopies(node: Node): void {
  if (node instanceof Text) {
    if (noted.has(node)) cutBraces(node)
    return
  }
  const element = unmasked(node as Element)
  if (noted.has(node) && [...(element.attributes ?? [])].some(({ value }) => value.includes('{{'))) {
    element.setAttribute(COPY_OF_VIEW, '')
  }
  for (const child of [...element.childNodes]) markForCopies(child)
}

function markingFirst({ after, allowVirtualElements, init, update }: BindingHandler): BindingHandler {
  const markAndInit: HandlerFunction = (element, ...rest) => {
    childNodes(element).forEach(markForCopies)
    return init?.(element, ...rest)
  }
  return { after, allowVirtualElements, init: markAndInit, update }
}

export function noteViewElement(element: Element): void {
  noted.add(element)
}

function noteViewNode(node: Node, isTree?: boolean): void {
  hasViewNodes = true
  noted.add(node)
  if (isTree) for (const child of unmasked(node).childNodes) noteViewNode(child, true)
}

export function noteViewNodes(first: Node, final: Node): void {
  const end = unmasked(final).nextSibling
  for (let node: Node | null = first; node && node !== end; node = unmasked(node).nextSibling) {
    noteViewNode(node, !!textGuard)
  }
}

/** From now on, `written` knows the nodes of every view. */
export function noteViews(): void {
  listenForViewNodes(noteViewNode)
}

export function setTextGuard(guard: NonNullable<typeof textGuard>): void {
  textGuard = (name, handler) => guard(name, hasViewNodes && COPIES.test(name) ? markingFirst(handler) : handler)
  noteViews()
}
