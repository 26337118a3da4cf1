// What a form control's view is made of, through any depth of other elements.
import { authorsNodes } from '../../dom/server-markup.js'
import { siblingsUpTo } from '../../dom/siblings.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { PART, RENDERED } from '../../view/markup-format.js'
import { internalsOf } from '../access.js'
import { hostOf } from '../host-of.js'
import type { Host } from '../host.js'
import type { FormLink } from './link.js'

const FOCUSABLE =
  'input:not([type=hidden]),select,textarea,button:not([elko-part]),a[href],[tabindex],[contenteditable]'

export function linkOf(element: unknown): FormLink | undefined {
  return hostOf(element)?._form
}

export function viewRootOf(host: Host): ShadowRoot | HTMLElement {
  return host._shadow ?? internalsOf(host).shadowRoot ?? host._element.shadowRoot ?? host._element
}

/** The children that the page gave an element. In light DOM they are spread over its view. */
function childrenOf(host: Host): Node[] {
  const { _element: element, _running: running } = host
  return (
    running?._lightDom?._children._value ??
    (element.hasAttribute(RENDERED) ? authorsNodes(element) : [...element.childNodes])
  )
}

export function isInView(host: Host, node: Node): boolean {
  if (node === host._element || !viewRootOf(host).contains(node)) return false
  return !!host._definition._shadow || !childrenOf(host).some((child) => unmasked(child).contains(node))
}

/** The elements of a view, in order. An elko form control stands for its own view, and a form for its controls. */
export function partsOf(host: Host): HTMLElement[] {
  const parts: HTMLElement[] = []
  const given = new Set(childrenOf(host))
  const visit = (node: Node): void => {
    const { nodeType, localName, shadowRoot, firstChild } = unmasked(node as HTMLElement)
    if (nodeType !== 1 || localName === 'form' || given.has(node) || (node as Element).hasAttribute(PART)) return
    parts.push(node as HTMLElement)
    const inner = linkOf(node)?._host
    const inside = inner ? childrenOf(inner) : [...(shadowRoot?.children ?? []), ...siblingsUpTo(firstChild)]
    inside.forEach(visit)
  }
  // Before the start, a server's nodes are the view.
  if (host._running || host._element.hasAttribute(RENDERED)) siblingsUpTo(viewRootOf(host).firstChild).forEach(visit)
  return parts
}

/** The form control that has `element` in its view, with no form between them. */
export function wrapperOf(element: Element): FormLink | undefined {
  for (let node: Node = element; ; ) {
    const parent = unmasked(node).parentNode
    const shadowHost = unmasked(parent)?.nodeType === 11 && (parent as ShadowRoot).host
    if (!parent || unmasked(parent as Element).localName === 'form') return undefined
    const link = linkOf(shadowHost || parent)
    if (link && (shadowHost || isInView(link._host, element) || isInView(link._host, node))) return link
    node = shadowHost || parent
  }
}

/** The first thing that Tab would reach, or else anything that takes the focus. */
export function firstFocusable(host: Host): HTMLElement | undefined {
  const enabled = partsOf(host)
    .flatMap((part) => (linkOf(part) ? (linkOf(part)!._focusTarget() ?? []) : part.matches(FOCUSABLE) ? part : []))
    .filter((part) => !part.matches(':disabled'))
  const selector = `:is(${FOCUSABLE}):not(:disabled)`
  return (
    enabled.find((part) => part.tabIndex >= 0 && !part.closest('[hidden],[inert]')) ??
    enabled[0] ??
    viewRootOf(host).querySelector<HTMLElement>(selector) ??
    host._element.querySelector<HTMLElement>(selector) ??
    undefined
  )
}

/** By event, its path as the innermost control saw it, which may be from inside a closed shadow root. */
const paths = /* @__PURE__ */ new WeakMap<Event, EventTarget[]>()

/** Call it from a capturing listener at the root of a view. */
export function notePath(event: Event): void {
  paths.set(event, event.composedPath())
}

export function pathOf(event: Event): EventTarget[] {
  return paths.get(event) ?? event.composedPath()
}

/** The last node that an event from `target` passes before it reaches the element. */
export function topOf(target: Node, root: Node): Node {
  if (root.nodeType !== 1) return root
  const parent = unmasked(target).parentNode ?? (target as ShadowRoot).host
  return parent === root ? target : topOf(parent, root)
}
