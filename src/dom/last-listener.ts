import { unmasked } from '../lifecycle/unmasked.js'

/** From a capturing listener: calls `handle` after `node`'s own listeners, if the event bubbles that far. */
export function afterListeners(node: Node, event: Event, handle: () => void): void {
  const listener = (heard: Event): void => {
    // Another event may be dispatched within this one, or after one that was stopped on its way.
    if (heard !== event && event.eventPhase) return
    unmasked(node).removeEventListener(event.type, listener)
    if (heard === event) handle()
  }
  unmasked(node).addEventListener(event.type, listener)
}

/** From a capturing listener: calls `handle` when a default action would be taken, however far the event gets. */
export function afterDispatch(event: Event, handle: () => void): void {
  const path = event.composedPath()
  const finish = (): void => {
    clearTimeout(timer)
    for (const node of path) unmasked(node).removeEventListener(event.type, listener)
    handle()
  }
  const listener = (heard: Event): void => {
    if (heard === event && (event.cancelBubble || !event.bubbles || event.currentTarget === path.at(-1))) finish()
  }
  // For an event that is stopped before one of these listeners hears it.
  const timer = setTimeout(finish)
  for (const node of path) unmasked(node).addEventListener(event.type, listener)
}
