// What a binding or a view wrote is data, however much it looks like a template.
import type { BindingHandler } from '../../bindings/engine/types.js'
import { unmasked } from '../../lifecycle/unmasked.js'

/** Text nodes, attributes, and the elements of views, whose text and attributes are all data. */
export const written = new WeakSet<Node>()

/** The elements of views that a binding fills, perhaps from a template of markup. */
export const templateHolders = new WeakSet<Node>()

/** Set once there is a mustache provider. It wraps a handler so as to note what that writes. */
export let textGuard: ((name: string, handler: BindingHandler) => BindingHandler) | undefined

export function setTextGuard(guard: typeof textGuard): void {
  textGuard = guard
}

export function noteViewElement(element: Element): void {
  written.add(element)
}

export function noteViewNodes(first: Node, final: Node): void {
  const end = unmasked(final).nextSibling
  for (let node: Node | null = first; node && node !== end; node = unmasked(node).nextSibling) {
    written.add(node)
    if (textGuard) unmasked(node as Element).querySelectorAll?.('*').forEach(noteViewElement)
  }
}
