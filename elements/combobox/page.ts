// What a built-in input gets from its page, and an input in a shadow root does not.
import { unmasked } from '../shared/unmasked.js'

function textOf(nodes: (Node | null)[]): string {
  return nodes.map((node) => unmasked(node)?.textContent ?? '').join(' ').trim()
}

/** The text of the elements whose ids are in one of the element's attributes. */
export function referredText(element: HTMLElement, attribute: string): string {
  const root = unmasked(element.getRootNode() as Document)
  return textOf(element.getAttribute(attribute)?.split(/\s+/).map((id) => root.getElementById?.(id)) ?? [])
}

/** The name that the page gives the element, by ARIA or by `<label>`. */
export function nameFromPage(element: HTMLElement, internals: ElementInternals): string {
  return referredText(element, 'aria-labelledby') || element.getAttribute('aria-label') || textOf([...internals.labels])
}
