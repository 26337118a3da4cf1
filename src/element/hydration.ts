import { AdoptingPlace } from '../dom/hydrate/adopting-place.js'
import { Adoption } from '../dom/hydrate/adoption.js'
import { takeEntries } from '../dom/hydrate/entries.js'
import { ELEMENT_NODE } from '../dom/node-types.js'
import { authorsNodes, findMarker, isMarker } from '../dom/server-markup.js'
import { siblingsUpTo } from '../dom/siblings.js'
import { unmasked } from '../lifecycle/unmasked.js'
import { carriedInto } from '../view/carried.js'
import { DEFERRED, PART, PROVIDER, READABLE_VERSIONS, RENDERED, VIEW_END, VIEW_START } from '../view/markup-format.js'
import type { Host } from './host.js'
import { givenRoot, type Hydrator, isAsleep } from './server-start.js'

const IS_RENDERED = `[${RENDERED}]`

/** Those who have given an undefined ancestor its chance to be defined in the same task. */
const hasWaited = new WeakSet<Host>()

function ancestorsOf(element: Element, selector: string): Element[] {
  const ancestor = unmasked(element.parentElement)?.closest(selector)
  return ancestor ? [ancestor, ...ancestorsOf(ancestor, selector)] : []
}

/** Parents go first, but a sleeping island holds its children back only if they may need its context. */
function goesFirst(ancestor: Element): boolean {
  if (ancestor.hasAttribute(PROVIDER) && isAsleep(ancestor)) return true
  return ancestor.matches(`:defined:not([island],[${DEFERRED}])`)
}

/** What a server adds to a view, and the running element has no use for. */
function isServersOwn(node: ChildNode): boolean {
  const element = unmasked(node as Element)
  return element.nodeType === ELEMENT_NODE ? element.hasAttribute(PART) : isMarker(node, VIEW_END)
}

export const hydration: Hydrator = {
  _waits(host) {
    const ancestors = ancestorsOf(host._element, IS_RENDERED)
    if (!ancestors.length) return false
    const first = ancestors.find(goesFirst)
    if (first) {
      const observer = new MutationObserver(() => (observer.disconnect(), host._connect()))
      observer.observe(first, { attributeFilter: [RENDERED] })
      return true
    }
    if (ancestors.every((ancestor) => ancestor.matches(':defined'))) return false
    // An ancestor may never be defined: a layout can exist on the server alone.
    if (hasWaited.has(host)) return false
    hasWaited.add(host)
    queueMicrotask(() => host._connect())
    return true
  },

  _adopt(host) {
    const { _element: element, _definition: { _shadow: shadow } } = host
    const [version, lightDepth] = element.getAttribute(RENDERED)!.split(' ')
    const [start, end] = shadow ? [] : [findMarker(element, VIEW_START), findMarker(element, VIEW_END)]
    const root = shadow ? givenRoot(host) : element
    const fits = shadow ? !lightDepth : lightDepth && start && end
    if (!READABLE_VERSIONS.includes(version!) || !root || !fits) return undefined
    if (shadow) host._shadow = root as ShadowRoot

    const view: ChildNode[] = []
    const parts: ChildNode[] = []
    for (const node of siblingsUpTo(start ? start.nextSibling : root.firstChild, end)) {
      if (isServersOwn(node)) parts.push(node)
      else view.push(node)
    }
    const entries = takeEntries(view)
    if (entries.length) carriedInto.set(element, entries)
    const place = new AdoptingPlace(root, view, end ?? null, new Adoption(element.localName, root))
    place._end = () => {
      carriedInto.delete(element)
      place._finish()
      for (const node of parts) node.remove()
    }
    return place
  },

  _authorsNodes: authorsNodes,
}
