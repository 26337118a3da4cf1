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
