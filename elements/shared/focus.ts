import { unmasked } from './unmasked.js'

/** What has the focus in the tree of `node`. In happy-dom a shadow root throws if another has it. */
export function activeBeside(node: Node): Element | null {
  try {
    const root = unmasked(node).getRootNode() as ShadowRoot
    return root.activeElement
  } catch {
    return null
  }
}
