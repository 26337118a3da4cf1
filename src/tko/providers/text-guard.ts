import type { BindingHandler, HandlerFunction } from '../../bindings/engine/types.js'
import { childNodes } from '../../bindings/nodes/virtual-elements.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { cutBraces, setTextGuard, templateHolders, written } from './written-text.js'

/** The built-in bindings that render an author's template, or that write no text and no attribute of note. */
const TRUSTED = /^(if|ifnot|unless|else|elseif|with|using|let|foreach|each|template|component|slot|click|event)$/

/** Whether a text node or an attribute may be read as a template. */
export function isTemplate(node: Text | Attr): boolean {
  if (!node.nodeValue!.includes('{{') || written.has(node)) return false
  const { ownerElement: element, parentNode: parent } = node as Attr
  return element ? !written.has(element) : !written.has(parent!) || templateHolders.has(parent!)
}

function templatesIn(node: Node, found: (Text | Attr)[] = []): (Text | Attr)[] {
  const own = node.nodeType === Node.TEXT_NODE ? [node as Text] : [...(unmasked(node as Element).attributes ?? [])]
  found.push(...own.filter(isTemplate))
  for (let child = unmasked(node).firstChild; child; child = unmasked(child).nextSibling) templatesIn(child, found)
  return found
}

function templatesOf(container: Node): (Text | Attr)[] {
  const nodes = container.nodeType === Node.COMMENT_NODE ? childNodes(container) : [container]
  return nodes.flatMap((node) => templatesIn(node))
}

function noting(run: HandlerFunction | undefined, cuts: boolean): HandlerFunction | undefined {
  if (typeof run !== 'function') return undefined
  return (element, ...rest) => {
    // By content, so that a handler may move or copy the author's own.
    const authored = new Set(templatesOf(element).map((node) => node.nodeValue))
    const result = run(element, ...rest)
    for (const node of templatesOf(element).filter(({ nodeValue }) => !authored.has(nodeValue))) {
      if (cuts && node.nodeType === Node.TEXT_NODE) cutBraces(node as Text)
      else written.add(node)
    }
    return result
  }
}

function guard(name: string, handler: BindingHandler): BindingHandler {
  if (TRUSTED.test(name)) return handler
  const { after, allowVirtualElements, init, update } = handler
  // `text` keeps its one node, and nothing copies it.
  const cuts = name !== 'text'
  return { after, allowVirtualElements, init: noting(init, cuts), update: noting(update, cuts) }
}

export function guardWrittenText(): void {
  setTextGuard(guard)
}
