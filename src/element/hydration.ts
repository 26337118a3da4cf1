import { AdoptingPlace } from '../dom/hydrate/adopting-place.js'
import { Adoption } from '../dom/hydrate/adoption.js'
import { findMarker, siblingsUpTo } from '../dom/server-markup.js'
import { DEFERRED, FORMAT_VERSION, PART, RENDERED, VIEW_END, VIEW_START } from '../view/markup-format.js'
import type { Host } from './host.js'
import type { Hydrator } from './server-start.js'

/** Those who have given an undefined ancestor its chance to be defined in the same task. */
const hasWaited = new WeakSet<Host>()

/** A server-rendered element around `element` that is due to start, and so goes first. */
function dueAncestor(element: Element): Element | null | undefined {
  return element.parentElement?.closest(`[${RENDERED}]:not([island],[${DEFERRED}])`)
}

export const hydration: Hydrator = {
  _waits(host) {
    const ancestor = dueAncestor(host._element)
    if (!ancestor) return false
    if (ancestor.matches(':defined')) {
      const observer = new MutationObserver(() => (observer.disconnect(), host._connect()))
      observer.observe(ancestor, { attributeFilter: [RENDERED] })
      return true
    }
    // It may never be defined: a layout can exist on the server alone.
    if (hasWaited.has(host)) return false
    hasWaited.add(host)
    queueMicrotask(() => host._connect())
    return true
  },

  _adopt(host) {
    const { _element: element, _definition: { _shadow: shadow } } = host
    const [version, lightDepth] = element.getAttribute(RENDERED)!.split(' ')
    const end = findMarker(element, VIEW_END)
    const root = shadow ? (element.shadowRoot ?? host._getInternals().shadowRoot) : element
    if (version !== FORMAT_VERSION || !root || (shadow ? lightDepth : !lightDepth || !end)) return undefined
    if (shadow) host._shadow = root as ShadowRoot

    const start = shadow ? undefined : findMarker(element, VIEW_START)
    const nodes = start ? siblingsUpTo(start.nextSibling, end!) : [...root.childNodes]
    const parts = nodes.filter((node) => (node as Element).hasAttribute?.(PART))
    const view = nodes.filter((node) => !parts.includes(node))
    const place = new AdoptingPlace(root, view, start ? end! : null, new Adoption(element.localName, root))
    place._end = () => {
      place._finish()
      for (const node of [start, end, ...parts]) node?.remove()
    }
    return place
  },
}
