import { html as litHtml, noChange, nothing, render, svg as litSvg, type TemplateResult } from 'lit-html'
import { documentFor } from '../../src/dom/creation.js'
import { useGeneralRules } from '../../src/dom/general.js'
import { onElement } from '../../src/dom/mount-element.js'
import { mount, selfMounting } from '../../src/dom/mount.js'
import type { MountedRoot } from '../../src/dom/mounted-root.js'
import { Place } from '../../src/dom/place.js'
import { relyOn } from '../../src/dom/text-runs.js'
import { addCleanUp, type Owner } from '../../src/reactive/kernel/owner.js'
import { readLive } from '../../src/reactive/live.js'
import { isObject } from '../../src/view/attributes.js'
import { type Description, isDescription, jsx, type View } from '../../src/view/description.js'
import { isDirective, isTemplate } from '../../src/view/lit-values.js'
import { rootOf } from '../../src/view/root.js'
import { guardTemplate } from './guard.js'
import { livePart, type ViewOptions } from './live-part.js'
import { revise } from './revise.js'

/** Both a view and a lit template result. */
export type Template = Description & TemplateResult

interface TemplateParams {
  /** A server renders from this: lit's own result, with the values as they were given. */
  template: unknown
  result: unknown
  /** It is one of lit's own templates, or a directive. */
  isLits?: boolean
}

/** In light DOM a slot gives way to the element's children, which only `mount` can arrange. */
function replaceSlots(slots: Iterable<HTMLSlotElement>, owner: Owner): void {
  for (const slot of slots) {
    mount(jsx('slot', { name: slot.name, children: [...slot.childNodes] }), new Place(slot.parentNode!, slot), owner)
    slot.remove()
  }
}

/** With no directive and none of lit's own templates in it, lit never changes a template's text. */
function isAllOurs(template: unknown): boolean {
  const isLits = (value: unknown): boolean => isDirective(value) || (isTemplate(value) && !isDescription(value))
  return isTemplate(template) && !template.values.some(isLits)
}

/** Has the text around lit's markers be put back with them, if other code replaces it. */
function relyOnMarkers(fragment: DocumentFragment): void {
  const comments = document.createTreeWalker(fragment, NodeFilter.SHOW_COMMENT)
  while (comments.nextNode()) relyOn(comments.currentNode as Comment)
}

function mountTemplate({ template, result, isLits }: TemplateParams, place: Place, owner: Owner): void {
  const fragment = place._document.createDocumentFragment()
  const isOwn = isAllOurs(template) && !isLits
  let slots: Iterable<HTMLSlotElement> | undefined
  const importNode = (content: Node): Node => {
    const copy = documentFor(place, '-').importNode(content, place._creation ?? true) as DocumentFragment
    if (!slots && isOwn) relyOnMarkers(copy)
    for (const element of copy.children) onElement?.(element, place._parent, owner)
    slots ??= rootOf<MountedRoot>(owner)?._lightDom ? copy.querySelectorAll('slot') : []
    return copy
  }
  // lit needs a node to end at, which goes wherever the fragment's nodes go.
  const renderBefore = fragment.appendChild(new Comment())
  const options: ViewOptions = { _owner: owner, _place: place, creationScope: { importNode }, renderBefore }
  const root = render(result, fragment, options)
  addCleanUp(owner, () => root.setConnected(false))
  replaceSlots(slots ?? [], owner)
  place._foreign(fragment)
}

const LitTemplate = /* @__PURE__ */ selfMounting('elko/lit', mountTemplate)

/** What only lit can show becomes a view too, so that a region or a list may hold it. */
function toView(value: unknown): View {
  if (value === nothing || value === noChange) return null
  if (typeof value === 'function') return () => toView(readLive(value))
  if (isObject(value) && Symbol.iterator in value && !('nodeType' in value)) {
    return Array.from(value as Iterable<unknown>, toView)
  }
  if (isDescription(value) || !(isTemplate(value) || isDirective(value))) return value as View
  return jsx(LitTemplate, { template: value, result: guardTemplate(value), isLits: true })
}

function toLit(value: unknown): unknown {
  return isTemplate(value) && !isDescription(value) ? guardTemplate(value) : livePart(value, toView)
}

function tagFor(
  tag: typeof litHtml | typeof litSvg,
): (strings: TemplateStringsArray, ...values: unknown[]) => Template {
  return (strings, ...values) => {
    useGeneralRules()
    const [revisedStrings, revisedValues] = revise(strings, values, html)
    const result = tag(revisedStrings, ...revisedValues.map(toLit))
    return { ...result, ...jsx(LitTemplate, { template: { ...result, strings, values }, result }) }
  }
}

/** lit-html's `html`, with live observables. */
export const html = /* @__PURE__ */ tagFor(litHtml)
/** lit-html's `svg`, with live observables. */
export const svg = /* @__PURE__ */ tagFor(litSvg)
