import { unmasked } from '../lifecycle/unmasked.js'
import { hostOf } from './host-of.js'
import type { Host } from './host.js'

const KEEP_ALIVE = 'keep-alive'
const FRAGMENT_NODE = 11

function parentOf(node: Node): Node | null | undefined {
  return node.nodeType === FRAGMENT_NODE ? (node as ShadowRoot).host : unmasked(node).parentNode
}

/** Whether a removed element must go on running: it has the attribute, or one of ours around it has. */
export function isKeptAlive(host: Host): boolean {
  let keeper: Node | null | undefined = host._element
  while (keeper && !hostOf(keeper)?._element.hasAttribute(KEEP_ALIVE)) keeper = parentOf(keeper)
  if (!keeper) return false
  // It is disconnected already, so no callback would tell of its leaving the one that keeps it.
  const watcher = new MutationObserver(() => {
    watcher.disconnect()
    host._leave()
  })
  for (let node: Node = host._element; node !== parentOf(keeper); node = parentOf(node)!) {
    watcher.observe(node, { childList: true, attributeFilter: [KEEP_ALIVE] })
  }
  return true
}
