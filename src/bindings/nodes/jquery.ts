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
  return (globalThis as { jQuery?: JQuery }).jQuery
}
