// Elements that have been taken to another window.
import type { Host } from './host.js'

export const abroad = new Set<Host>()

/** A window that closes disconnects nothing. Its page may still take the elements back when it hears of that. */
function windowClosed({ target, persisted }: PageTransitionEvent): void {
  if (persisted) return
  setTimeout(() => {
    for (const host of abroad) if (host._element.ownerDocument === target && abroad.delete(host)) host._stop()
  })
}

export function noteWindow(host: Host): void {
  const { ownerDocument } = host._element
  if (ownerDocument === document) return void abroad.delete(host)
  abroad.add(host)
  ownerDocument.defaultView?.addEventListener('pagehide', windowClosed)
}

/** A definition upgrades only the elements in its own window, and these may have left before it came. */
export function upgradeAbroad(tag: string): void {
  for (const host of [...abroad]) {
    for (const element of (host._shadow ?? host._element).querySelectorAll(`${CSS.escape(tag)}:not(:defined)`)) {
      const marker = new Comment()
      element.replaceWith(marker)
      customElements.upgrade(document.adoptNode(element))
      marker.replaceWith(element)
    }
  }
}
