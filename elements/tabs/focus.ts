import { effect } from 'elko'
import { activeBeside } from '../shared/focus.js'
import { unmasked } from '../shared/unmasked.js'

/** Returns a function that gives the selected tab the focus, if the tab or the panel that had it has gone. */
export function focusRescuer(host: HTMLElement | undefined): () => void {
  /** The host's child that the focus is in, or else the tab or the panel's box that has it. */
  let holder: Element | undefined

  function hasGone(node: Element): boolean {
    const { parentNode, assignedSlot, isConnected } = unmasked(node)
    const box = parentNode === host ? assignedSlot : node
    return !isConnected || box === null || !!unmasked(box)?.closest('[part=panel][hidden]')
  }

  function onFocusIn(event: Event): void {
    const path = event.composedPath() as Element[]
    holder = path.find((node) => unmasked(node).parentNode === host) ?? path[0]
  }

  function onFocusOut(): void {
    const left = holder
    // Some browsers fire this as a node is removed, and all do when only the window loses the focus.
    queueMicrotask(() => {
      if (left && holder === left && !hasGone(left) && !unmasked(left).contains(activeBeside(left))) holder = undefined
    })
  }

  effect((signal) => {
    // On the root, because a move from a tab to a panel's box never leaves it.
    for (const target of [host!, host!.shadowRoot!]) {
      target.addEventListener('focusin', onFocusIn, { signal, capture: true })
      target.addEventListener('focusout', onFocusOut, { signal, capture: true })
    }
  })

  return () => {
    if (!holder || !hasGone(holder)) return
    const { activeElement, body } = host!.ownerDocument
    const isStranded = activeElement === body || unmasked(holder).contains(activeBeside(holder))
    holder = undefined
    if (!isStranded) return
    const root = host!.shadowRoot!
    const heir = root.querySelector<HTMLElement>('[aria-selected=true]')
      ?? root.querySelector('[role=tab], [part=panel]')
    // With no tabs left, the empty box keeps the user's place in the page.
    if (!heir?.hasAttribute('tabindex')) heir?.setAttribute('tabindex', '-1')
    heir?.focus({ preventScroll: true })
  }
}
