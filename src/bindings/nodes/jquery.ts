import { hooks } from '../engine/hooks.js'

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
  htmlPrefilter?(markup: string): string
  parseHTML?(markup: string, owner: Document): Node[] | null
}

let kept: JQuery | undefined

/** The page's jQuery, whenever it was loaded. */
export function pageJQuery(): JQuery | undefined {
  // Reading a name that `window` lacks searches the page's named elements, and this runs for each node.
  const found = kept ?? (Object.hasOwn(globalThis, 'jQuery') ? (globalThis as { jQuery?: JQuery }).jQuery : undefined)
  return hooks._chooseJQuery ? hooks._chooseJQuery(found) : found
}

/** Stays with the jQuery that the page has now, if any, even after `noConflict` or the loading of another. */
export function keepJQuery(): void {
  kept = pageJQuery()
}

/** Parses `markup` if jQuery may read it otherwise than the browser: before 3.5, it takes `<b />` as closed. */
export function parseAsJQuery(markup: unknown, owner: Document): Node[] | null | undefined {
  const jQuery = pageJQuery()
  if (!jQuery || typeof markup !== 'string' || jQuery.htmlPrefilter?.(markup) === markup) return undefined
  return jQuery.parseHTML?.(markup, owner)
}
