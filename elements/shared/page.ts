import { effect, observable, onMove } from 'elko'

/** Calls `listen` with the element's document, and again if it moves to another. A server never calls it. */
export function inPageOf(element: Element | undefined, listen: (page: Document, signal: AbortSignal) => void): void {
  const page = observable(element?.ownerDocument)
  onMove(() => page(element!.ownerDocument))
  effect((signal) => listen(page()!, signal))
}
