// What an element does about server markup, islands and `defer-hydration`, with or without elko/hydrate.
import type { Place } from '../dom/place.js'
import { authorsNodes, findMarker } from '../dom/server-markup.js'
import { DEFERRED, PROPS, PROVIDER, RENDERED, VIEW_END } from '../view/markup-format.js'
import { WRITER } from './element-prop.js'
import type { Host } from './host.js'

export interface Hydrator {
  /** Whether the element must wait for one around it. If so it is connected again later. */
  _waits(host: Host): boolean
  /** Where to adopt the server's nodes, if they can be adopted. */
  _adopt(host: Host): Place | undefined
}

/** Set by importing elko/hydrate. */
export let hydrator: Hydrator | undefined

export function setHydrator(next: Hydrator): void {
  hydrator = next
}

/** Asks the loader of islands, if there is one. */
export function isAsleep(element: Element): boolean {
  return !element.dispatchEvent(new Event('elko-island', { bubbles: true, composed: true, cancelable: true }))
}

/** Whether the element must not start yet. If so, it is connected again when it may. */
export function mustWait(host: Host): boolean {
  const element = host._element
  const document = element.ownerDocument
  const retry = (): void => host._connect()
  if (element.hasAttribute(DEFERRED)) return true
  if (element.hasAttribute('island') && isAsleep(element)) {
    element.addEventListener('elko-wake', retry, { once: true })
    return true
  }
  if (!element.hasAttribute(RENDERED)) return false
  if (document.readyState === 'loading' && !findMarker(element, VIEW_END)) {
    const look = (): void => {
      observer.disconnect()
      document.removeEventListener('readystatechange', look)
      retry()
    }
    const observer = new MutationObserver(look)
    observer.observe(element, { childList: true })
    // In case the response was cut short.
    document.addEventListener('readystatechange', look)
    return true
  }
  return !!hydrator?._waits(host)
}

/** Takes the props that have no attribute, unless the page has set them since. */
function takeServerProps(host: Host): void {
  const element = host._element
  const text = element.getAttribute(PROPS)
  if (!text) return
  element.removeAttribute(PROPS)
  const sent = JSON.parse(text) as Record<string, unknown>
  for (const { _name: name } of host._definition._props) {
    const prop = host._propNamed(name)
    if (Object.hasOwn(sent, name) && !(prop._state & WRITER)) prop._setProperty(sent[name])
  }
}

/** Adopts the server's markup or clears it away. Returns the author's children, and the place if it is adopted. */
export function takeFromServer(host: Host): [ChildNode[], Place | undefined] | undefined {
  const element = host._element
  takeServerProps(host)
  if (!element.hasAttribute(RENDERED)) return undefined
  const children = authorsNodes(element)
  const place = hydrator?._adopt(host)
  if (!place) {
    const kept = new Set(children)
    // Children that are in place already stay put, and so keep their state.
    let next: Node | null = null
    for (const child of [...children].reverse())
      next = child.parentNode === element ? child : element.insertBefore(child, next)
    for (const node of [...element.childNodes]) if (!kept.has(node)) node.remove()
  }
  element.removeAttribute(PROVIDER)
  element.removeAttribute(RENDERED)
  return [children, place]
}
