// What an element does about server markup, islands and `defer-hydration`, with or without elko/hydrate.
import type { Place } from '../dom/place.js'
import { findMarker, keepOnly, nodesAfterView } from '../dom/server-markup.js'
import { DEFERRED, PROPS, PROVIDER, RENDERED, SHADOW_ROOT, VIEW_END } from '../view/markup-format.js'
import { internalsOf } from './access.js'
import { BY_ATTRIBUTE } from './element-prop.js'
import type { Host } from './host.js'
import { NO_PROPS } from './restart.js'

export interface Hydrator {
  /** Whether the element must wait for one around it. If so it is connected again later. */
  _waits(host: Host): boolean
  /** Where to adopt the server's nodes, if they can be adopted. */
  _adopt(host: Host): Place | undefined
  _authorsNodes(element: Element): ChildNode[]
}

const MARKED = `[${DEFERRED}],[${RENDERED}],[${PROPS}],[${PROVIDER}],[island]`

/** Set by importing elko/hydrate. */
export let hydrator: Hydrator | undefined

export function setHydrator(next: Hydrator): void {
  hydrator = next
}

/** One question, since most elements have none of these and each call of the DOM counts. */
export function isMarked(element: Element): boolean {
  // A subclass may well have `matches` of its own.
  return element.hasAttributes() && Element.prototype.matches.call(element, MARKED)
}

/** Asks the loader of islands, if there is one. */
export function isAsleep(element: Element): boolean {
  return !element.dispatchEvent(new Event('elko-island', { bubbles: true, composed: true, cancelable: true }))
}

/** The shadow root that the element has from markup, from the loader of islands, or as a copy of another. */
export function givenRoot(host: Host): ShadowRoot | null {
  const element = host._element as HTMLElement & { [SHADOW_ROOT]?: ShadowRoot }
  const mayBeClosed = element.hasAttribute(RENDERED)
  return element.shadowRoot ?? element[SHADOW_ROOT] ?? (mayBeClosed ? internalsOf(host).shadowRoot : null)
}

function hasArrived(host: Host): boolean {
  const element = host._element
  if (element.ownerDocument.readyState !== 'loading' || findMarker(element, VIEW_END)) return true
  const root = host._definition._shadow && givenRoot(host)
  return !!(root && findMarker(root, VIEW_END))
}

/** Whether the element must not start yet. If so, it is connected again when it may. */
export function mustWait(host: Host): boolean {
  const element = host._element
  const retry = (): unknown => host._running ?? host._connect()
  if (element.hasAttribute(DEFERRED)) return true
  if (element.hasAttribute('island') && isAsleep(element)) {
    element.addEventListener('elko-wake', retry, { once: true })
    return true
  }
  if (!element.hasAttribute(RENDERED)) return false
  if (hasArrived(host)) return !!hydrator?._waits(host)
  // No observer hears of a shadow root that the parser attaches. A timer alone could come after the page's `load`.
  const document = element.ownerDocument
  const look = (): void => {
    clearTimeout(timer)
    document.removeEventListener('readystatechange', look)
    retry()
  }
  const timer = setTimeout(look)
  document.addEventListener('readystatechange', look)
  return true
}

/** Takes the props that have no attribute. At the first start, one that the page has set wins. */
function takeServerProps(host: Host): void {
  const element = host._element
  const text = element.getAttribute(PROPS)
  if (!text && !element.hasAttribute(RENDERED)) return
  element.removeAttribute(PROPS)
  const earlier = host._sent && (JSON.parse(host._sent) as object)
  const sent = JSON.parse(text ?? NO_PROPS) as Record<string, unknown>
  host._sent = text ?? NO_PROPS
  for (const { _name: name, _attribute: attribute } of host._definition._props) {
    const prop = host._propNamed(name)
    if (Object.hasOwn(sent, name)) {
      if (earlier || host._running || prop._writer === BY_ATTRIBUTE) prop._setProperty(sent[name])
    } else if (earlier && Object.hasOwn(earlier, name)) {
      prop._setAttribute(attribute ? element.getAttribute(attribute) : null)
    }
  }
}

/** Takes what a server has sent, in its first markup or in a later morph. Returns a place if its nodes are adopted. */
export function takeFromServer(host: Host): Place | undefined {
  const element = host._element
  takeServerProps(host)
  if (!element.hasAttribute(RENDERED)) return undefined
  // The first two can also read markup from a version of the element that had no shadow root.
  const authorsNodes = hydrator?._authorsNodes ?? host._definition._hooks._authorsNodes ?? nodesAfterView
  if (host._definition._shadow) keepOnly(element, authorsNodes(element))
  return host._running ? undefined : hydrator?._adopt(host)
}

export function unmark(element: Element): void {
  element.removeAttribute(PROVIDER)
  element.removeAttribute(RENDERED)
}
