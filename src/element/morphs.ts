// A router gives a running element new server markup, or keeps a copy of it for Back.
import { PROPS, RENDERED } from '../view/markup-format.js'
import { hostOf } from './host-of.js'
import type { Host } from './host.js'
import { NO_PROPS, restart } from './restart.js'
import { takeFromServer, unmark } from './server-start.js'

let isCaching = false

/** Turbo is about to copy the page, and a copy has only attributes. */
function restoreSentProps(): void {
  isCaching = true
  for (const element of document.querySelectorAll('*')) {
    const sent = hostOf(element)?._sent
    if (sent && sent !== NO_PROPS && !element.hasAttribute(PROPS)) element.setAttribute(PROPS, sent)
  }
  isCaching = false
}

/** Called when the element has got one of the attributes that a server writes. */
export function serverAttributeSet(host: Host): void {
  document.addEventListener('turbo:before-cache', restoreSentProps)
  if (!host._running || isCaching) return
  // A morph changes the attributes first, and then the children.
  queueMicrotask(() => {
    if (!host._running) return
    // In light DOM it has rewritten the view too.
    if (!host._shadow && host._element.hasAttribute(RENDERED)) return restart(host)
    host._guard(() => takeFromServer(host))
    unmark(host._element)
  })
}
