// A server's element is held back until React has hydrated it, so React finds its children as they were written.
import { useState, useSyncExternalStore } from 'react'
import { DEFERRED, RENDERED } from '../../src/view/markup-format.js'
import type { Values } from './types.js'

/**
 * Marks a held element, and keeps the value of its `elko-ssr` until it is released. With that attribute a form control
 * would give its form an id as soon as it was defined, which React would report.
 */
export const HELD = 'elko-react'

/** Those that React has hydrated, and for each whether the user holds it back as well. */
const hydrated = new WeakMap<Element, boolean>()

const ignore = (): (() => void) => () => {}

/** Whether the component began with a server's markup. */
export function useWasHydrated(): boolean {
  const [first] = useState<{ wasHydrated?: boolean }>({})
  // The same answer from then on, or React would render again.
  return useSyncExternalStore(ignore, () => (first.wasHydrated ??= false), () => (first.wasHydrated ??= true))
}

/** React commits children first, but a parent must start first, because they may need its context. */
export function release(element: Element, props: Values): void {
  hydrated.set(element, props[DEFERRED] != null && props[DEFERRED] !== false)
  if (element.matches(`[${HELD}] *`)) return
  for (const each of [element, ...element.querySelectorAll(`[${HELD}]`)]) {
    const mark = each.getAttribute(HELD)
    if (mark === null || !hydrated.has(each)) continue
    each.removeAttribute(HELD)
    if (mark) each.setAttribute(RENDERED, mark)
    if (!hydrated.get(each)) each.removeAttribute(DEFERRED)
  }
}
