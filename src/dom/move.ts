import { unmasked } from '../lifecycle/unmasked.js'

type Mover = Node & { moveBefore?(node: Node, before: Node | null): void }

/** Moves the siblings from `first` to `last`, keeping their state where the browser can. */
export function moveRange(first: Node, last: Node, before: Node): void {
  const parent: Mover = unmasked(unmasked(before).parentNode!)
  const canKeepState = parent.moveBefore && parent.isConnected
  for (let node: Node | null = first; node; ) {
    const next: Node | null = node === last ? null : unmasked(node).nextSibling
    if (canKeepState) parent.moveBefore!(node, before)
    else parent.insertBefore(node, before)
    node = next
  }
}

/** What has the focus in the tree of `node`. In happy-dom a shadow root throws if another has it. */
export function activeBeside(node: Node): Element | null {
  try {
    return (unmasked(node).getRootNode() as Document).activeElement
  } catch {
    return null
  }
}

/** Notes what has the focus in the tree of `node`. Returns a function that gives it back, if a move took it. */
export function noteFocus(node: Node): () => void {
  const root = unmasked(node).getRootNode()
  const outer = activeBeside(root)
  let focused = outer
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement
  return () => {
    if (focused?.isConnected && activeBeside(root) !== outer) {
      unmasked(focused as HTMLElement).focus({ preventScroll: true })
    }
  }
}
