import { read } from './read.js'
import { rootOf } from './shadow-root.js'

function boxesIn(element: Element): Element[] {
  const { display } = getComputedStyle(element)
  if (display !== 'contents') return display === 'none' ? [] : [element]
  return [...(rootOf(element)?.children ?? []), ...read(element, 'children')].flatMap(boxesIn)
}

function boxAround(element: Element): Element {
  const parent = read(element, 'parentElement') ?? (read(element, 'parentNode') as ShadowRoot).host
  return getComputedStyle(parent).display === 'contents' ? boxAround(parent) : parent
}

/** Calls `seen` when `element` enters the viewport. */
export function whenVisible(element: Element, seen: (box: DOMRectReadOnly) => unknown): void {
  const observer = new IntersectionObserver((entries) => {
    for (const entry of entries) if (entry.isIntersecting) seen(entry.boundingClientRect)
    // Such an element has no box, so those in it count. Text cannot be observed, so then the one around it does.
    if (getComputedStyle(element).display !== 'contents') return
    const boxes = boxesIn(element)
    for (const box of boxes.length ? boxes : [boxAround(element)]) observer.observe(box)
  })
  observer.observe(element)
}
