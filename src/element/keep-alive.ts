import { unmasked } from '../lifecycle/unmasked.js'
import { hostOf } from './host-of.js'
import type { Host } from './host.js'

const KEEP_ALIVE = 'keep-alive'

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
