// A definition upgrades only the elements in its own window. Ours may have been taken to another before it came.
import type { Host } from './host.js'

/** The running elements that are in another window. */
export const abroad = new Set<Host>()

export function upgradeAbroad(tag: string): void {
  for (const host of abroad) {
    for (const element of (host._shadow ?? host._element).querySelectorAll(`${CSS.escape(tag)}:not(:defined)`)) {
      const marker = new Comment()
      element.replaceWith(marker)
      customElements.upgrade(document.adoptNode(element))
      marker.replaceWith(element)
    }
  }
}
