import { unmasked } from '../../lifecycle/unmasked.js'
import { unwrap } from '../../reactive/observable.js'
import { wrapperOf } from '../engine/wrappers.js'
import { pageJQuery, parseAsJQuery } from './jquery.js'
import type { Markup } from './markup.js'
import { childNodes, emptyNode, isStart, setDomNodeChildren } from './virtual-elements.js'

interface Policy {
  createHTML(markup: string): Markup
}

interface TrustedTypes {
  createPolicy(name: string, rules: Policy): Policy
  isHTML(value: unknown): boolean
}

const trustedTypes = (): TrustedTypes | undefined => (globalThis as { trustedTypes?: TrustedTypes }).trustedTypes
const asItIs: Policy = { createHTML: (markup) => markup }
let templatePolicy: Policy | undefined

/** Where TKO's layer joins the parsing of markup. */
interface MarkupHooks {
  /** Sees all markup before it is parsed. It may change it, or refuse it by throwing. */
  _vet?(markup: Markup, isTemplate: boolean): Markup
}

export const markupHooks = { __proto__: null } as MarkupHooks

export function isMarkup(value: unknown): boolean {
  return typeof value === 'string' || !!trustedTypes()?.isHTML(value)
}

function parse(markup: Markup, documentContext?: Document | null, policy = asItIs): Node[] {
  const owner = unmasked(documentContext)?.ownerDocument ?? documentContext ?? document
  const parsed = parseAsJQuery(markup, owner)
  if (parsed) return parsed
  // A template parses table rows and options as readily as anything else.
  const template = owner.createElement('template')
  template.innerHTML = (typeof markup === 'string' ? policy.createHTML(markup) : (markup ?? '')) as string
  const holder = owner.createElement('div')
  holder.append(template.content)
  return childNodes(holder)
}

// `Markup` is spelled out, since a user's declarations could not name it.
export function parseHtmlFragment(markup: string | { toString(): string }, documentContext?: Document | null): Node[] {
  return parse(markupHooks._vet?.(markup, false) ?? markup, documentContext)
}

/** A template is the author's code, so it is vouched for under Trusted Types. Data never comes this way. */
export function parseTemplate(given: Markup, documentContext?: Document | null): Node[] {
  const markup = markupHooks._vet?.(given, true) ?? given
  const wrapper = wrapperOf<typeof parseHtmlFragment>('parseHtmlFragment')
  if (wrapper) return wrapper(markup, documentContext)
  if (typeof markup !== 'string') return parse(markup, documentContext)
  try {
    templatePolicy ??= trustedTypes()?.createPolicy('elko-templates', asItIs) ?? asItIs
  } catch {
    // The page does not allow this policy, which leaves the decision to its default one.
    templatePolicy = asItIs
  }
  return parse(markup, documentContext, templatePolicy)
}

export function setHtml(node: Node, value: unknown): void {
  emptyNode(node)
  const content = unwrap(value)
  if (content == null) return
  const given = isMarkup(content) ? content : content.toString()
  const markup = markupHooks._vet?.(given, false) ?? given
  const jQuery = pageJQuery()
  const parser = wrapperOf<typeof parse>('parseHtmlFragment') ?? parse
  // Pages with jQuery expect scripts in the markup to run.
  if (jQuery && typeof markup === 'string' && !isStart(node)) jQuery(node).html(markup)
  else setDomNodeChildren(node, parser(markup, unmasked(node).ownerDocument))
}

/** Whether `textContent` would make one text node. It is the quickest way, as the node needs no script object. */
function isPlainText(container: Node, text: unknown): boolean {
  const tag = (container as Element).localName
  // Trusted Types guard a script's `textContent`, even if it holds only data.
  return !!tag && tag !== 'script' && (typeof text === 'string' ? text !== '' : typeof text === 'number')
}

export function setTextContent(container: Node, value: unknown): void {
  const text = (unwrap(value) ?? '') as string
  const isVirtual = isStart(container)
  const children = isVirtual ? childNodes(container) : undefined
  const first = children ? children[0] : unmasked(container).firstChild
  if (first?.nodeType === Node.TEXT_NODE && !(children ? children[1] : first.nextSibling)) (first as Text).data = text
  else if (!first && isPlainText(container, text)) unmasked(container).textContent = text
  else setDomNodeChildren(container, [unmasked(container).ownerDocument!.createTextNode(text)])
}

export function toggleDomNodeCssClass(element: Element, classNames: string | undefined, present?: unknown): void {
  // Asking for `classList` makes an object that lasts as long as the element.
  if (!present && element.className === '') return
  const names = (classNames && classNames.match(/\S+/g)) || []
  for (const name of names) unmasked(element).classList.toggle(name, !!present)
}
