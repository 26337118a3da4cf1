// Reaches the DOM only through the nodes that it is given, so it loads anywhere.
import { attempt, failures, rethrow } from '../reactive/kernel/failures.js'
import { listenForRemovals, onAnchored } from './removal.js'
import { unmasked } from './unmasked.js'

const anchored = new WeakMap<Node, Set<() => void>>()
const observers = new WeakMap<Node, MutationObserver>()

/** Runs the callbacks anchored to `root` and to what is inside it. Their errors are left in `failures`. */
function release(root: Node): void {
  const nodes = [root]
  for (const node of nodes) {
    for (const callback of anchored.get(node) ?? []) attempt(callback)
    const { firstChild, shadowRoot } = unmasked(node as Element)
    for (let child = firstChild; child; child = unmasked(child).nextSibling) nodes.push(child)
    if (shadowRoot) nodes.push(shadowRoot)
  }
}

function releaseRemoved(records: MutationRecord[]): void {
  const from = failures.length
  for (const record of records) for (const node of record.removedNodes) if (!unmasked(node).isConnected) release(node)
  rethrow(from)
}

/** Watches the document and each shadow root around `node`, since an observer sees into no other tree. */
function observeRootsOf(node: Node): void {
  const document = unmasked(node).ownerDocument ?? (node as Document)
  const roots: Node[] = [document]
  for (let root = unmasked(node).getRootNode() as ShadowRoot; root.nodeType === 11 && root.host; ) {
    roots.push(root)
    root = root.host.getRootNode() as ShadowRoot
  }
  for (const root of roots) {
    if (document.defaultView && !observers.has(root)) {
      const observer = new document.defaultView.MutationObserver(releaseRemoved)
      observer.observe(root, { childList: true, subtree: true })
      observers.set(root, observer)
    }
  }
}

/**
 * Calls `callback` when `node` is removed: at once if elko removes it, and otherwise in a microtask, unless it was
 * only moved. Returns a function that cancels this.
 */
export function anchorToNode(node: Node, callback: () => void): () => void {
  const callbacks = anchored.get(node) ?? new Set()
  anchored.set(node, callbacks.add(callback))
  listenForRemovals(release)
  observeRootsOf(node)
  // A node from `ref` is put in place only afterwards.
  if (!unmasked(node).isConnected) queueMicrotask(() => observeRootsOf(node))
  const cancel = onAnchored?.(node, callback)
  return () => {
    callbacks.delete(callback)
    cancel?.()
  }
}
