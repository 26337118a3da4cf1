import { unmasked } from '../../lifecycle/unmasked.js'
import { ELEMENT_NODE } from '../node-types.js'

function isScrolled(element: Element): boolean {
  // The style is asked first, because a position costs a layout.
  if (getComputedStyle(element).overflow === 'visible') return false
  const { scrollTop, scrollLeft } = unmasked(element)
  return !!(scrollTop || scrollLeft)
}

/** For `nodes` that are about to be replaced: returns a function that scrolls their successors as far, if any is. */
export function noteScrolling(nodes: Node[], root: ParentNode): (() => void) | undefined {
  const scrolled = (nodes as Element[])
    .filter((node) => unmasked(node).nodeType === ELEMENT_NODE)
    .flatMap((element) => [element, ...unmasked(element).querySelectorAll('*')])
    .filter(isScrolled)
    .map((element) => {
      const { localName, scrollTop: top, scrollLeft: left } = unmasked(element)
      const peers = (): Element[] => [...root.querySelectorAll(CSS.escape(localName))]
      const rank = peers().indexOf(element)
      return (): void => unmasked(peers()[rank])?.scrollTo({ top, left, behavior: 'instant' })
    })
  return scrolled.length ? () => scrolled.forEach((scroll) => scroll()) : undefined
}
