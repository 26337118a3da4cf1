interface Selection {
  on(type: string, listener: unknown): unknown
  off(type: string, listener: unknown): unknown
  trigger(type: string): unknown
  css(name: string, value: unknown): unknown
  html(markup: string): unknown
}

interface JQuery {
  (target: EventTarget): Selection
  cleanData?(nodes: Node[]): void
}

/** The page's jQuery, whenever it was loaded. */
export function pageJQuery(): JQuery | undefined {
  // Reading a name that `window` lacks searches the page's named elements, and this runs for each node.
  return Object.hasOwn(globalThis, 'jQuery') ? (globalThis as { jQuery?: JQuery }).jQuery : undefined
}
