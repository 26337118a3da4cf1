import { unmasked } from './unmasked.js'

/** `node` and the elements around it as they are shown, through slots and shadow roots, from the inside out. */
export function outwardsFrom(node: Element | null | undefined): Element[] {
  const path: Element[] = []
  for (let at = node; at; ) {
    path.push(at)
    const { assignedSlot, parentElement, parentNode } = unmasked(at)
    at = assignedSlot ?? parentElement ?? (parentNode?.nodeType === 11 ? (parentNode as ShadowRoot).host : undefined)
  }
  return path
}

/** Asks `root` for an element, and then each open shadow root that the answer has. */
export function innermost(
  root: DocumentOrShadowRoot,
  ask: (root: DocumentOrShadowRoot) => Element | null,
): Element | null {
  const found = ask(root)
  const inside = unmasked(found)?.shadowRoot
  return (inside && inside !== root && innermost(inside, ask)) || found
}
