// Follows the attributes by which a page changes an element's life: `keep-alive`, and a morph to new server markup.
import { unmasked } from '../lifecycle/unmasked.js'
import { PROPS, RENDERED } from '../view/markup-format.js'
import { hostOf } from './host-of.js'
import type { Host } from './host.js'
import { NO_PROPS, takeFromServer, unmark } from './server-start.js'

const KEEP_ALIVE = 'keep-alive'

/** Not among the observed attributes, because a morph changes them before it has changed the children. */
const WATCHED = { attributeFilter: [RENDERED, PROPS] }
let observer: MutationObserver | undefined

/** Whether a removed element must go on running: it has the attribute, or one of ours around it has. */
export function isKeptAlive(host: Host): boolean {
  const path: Node[] = []
  for (let node: Node | undefined = host._element; node; ) {
    path.push(node)
    if (hostOf(node) && (node as Element).hasAttribute(KEEP_ALIVE)) {
      // It is disconnected already, so no callback would tell of its leaving the one that keeps it.
      const watcher = new MutationObserver(() => (watcher.disconnect(), host._leave()))
      for (const each of path) watcher.observe(each, { childList: true, attributeFilter: [KEEP_ALIVE] })
      return true
    }
    node = node.nodeType === 11 ? (node as ShadowRoot).host : unmasked(node).parentNode!
  }
  return false
}

function attributesChanged(records: MutationRecord[]): void {
  for (const { target } of records) {
    const host = hostOf(target)!
    if (!host._running) continue
    // In light DOM the morph has rewritten the view too.
    if (!host._shadow && host._element.hasAttribute(RENDERED)) {
      host._restart()
    } else {
      host._guard(() => takeFromServer(host))
      unmark(host._element)
    }
  }
}

/** Turbo is about to copy the page for Back, and a copy has only attributes. */
function restoreSentProps(): void {
  attributesChanged(observer!.takeRecords())
  for (const element of document.querySelectorAll('*')) {
    const sent = hostOf(element)?._sent
    if (sent && sent !== NO_PROPS) element.setAttribute(PROPS, sent)
  }
  observer!.takeRecords()
}

export function watchAttributes(element: Element): void {
  if (!observer) document.addEventListener('turbo:before-cache', restoreSentProps)
  observer ??= new MutationObserver(attributesChanged)
  observer.observe(element, WATCHED)
}
