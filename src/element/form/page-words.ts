// How a page names and describes a form control, and when that changes.
import { unmasked } from '../../lifecycle/unmasked.js'
import type { FormLink } from './link.js'
import { spokenText } from './spoken-text.js'

export interface Words {
  _text: string
  /** The elements that the text is from, if the browser can be left to read them. */
  _sources: Element[]
}

const REFERENCES = ['id', 'aria-labelledby', 'aria-describedby']

function idsIn(element: Element, attribute: string): string[] {
  return element.getAttribute(attribute)?.match(/\S+/g) ?? []
}

export function referredTo(element: Element, attribute: string): Element[] {
  const root = unmasked(element.getRootNode() as Document)
  return idsIn(element, attribute).flatMap((id) => root.getElementById?.(id) ?? [])
}

function wordsOf(control: Element, sources: Element[]): Words {
  const text = sources.map((source) => spokenText(source, control)).join(' ')
  return { _text: text.replace(/\s+/g, ' ').trim(), _sources: sources }
}

export function nameOf({ _element: element, _internals: internals }: FormLink): Words {
  const [referred, label] = [referredTo(element, 'aria-labelledby'), element.getAttribute('aria-label')?.trim()]
  if (referred.length) return wordsOf(element, referred)
  if (label) return { _text: label, _sources: [] }
  // To find its labels the browser searches the whole tree.
  const mayHaveLabels = element.id || element.closest('label')
  return wordsOf(element, mayHaveLabels ? ([...internals.labels] as Element[]) : [])
}

export function descriptionOf({ _element: element }: FormLink): Words {
  const referred = referredTo(element, 'aria-describedby')
  return referred.length ?
      wordsOf(element, referred)
    : { _text: element.getAttribute('aria-description') ?? '', _sources: [] }
}

function idsTouchedBy(records: MutationRecord[]): Set<string | null> {
  const ids = new Set<string | null>()
  for (const { target, oldValue, attributeName, addedNodes, removedNodes } of records) {
    ids.add(oldValue)
    for (const node of attributeName ? [target] : [...addedNodes, ...removedNodes]) {
      const element = unmasked(node as Element)
      if (element.nodeType !== 1) continue
      for (const each of [element, ...element.querySelectorAll('[id],[for]')]) {
        ids.add(unmasked(each).getAttribute('id')).add(unmasked(each).getAttribute('for'))
      }
    }
  }
  return ids
}

/** By tree, the controls there that are known by an id or refer to one. */
const watches = /* @__PURE__ */ new WeakMap<Node, [MutationObserver, Set<FormLink>]>()

/** Refreshes `link` when a label for it, or an element that it refers to, comes or goes. Returns what ends that. */
export function watchPage(link: FormLink): (() => void) | undefined {
  const idsOf = ({ _element: element }: FormLink): string[] => REFERENCES.flatMap((name) => idsIn(element, name))
  if (!idsOf(link).length) return undefined
  const root = link._element.getRootNode()
  if (!watches.has(root)) {
    const links = new Set<FormLink>()
    const observer = new MutationObserver((records) => {
      const touched = idsTouchedBy(records)
      for (const each of [...links]) if (idsOf(each).some((id) => touched.has(id))) each._refresh()
    })
    watches.set(root, [observer, links])
  }
  const [observer, links] = watches.get(root)!
  if (!links.size)
    observer.observe(root, { subtree: true, childList: true, attributeFilter: ['id', 'for'], attributeOldValue: true })
  links.add(link)
  return () => {
    links.delete(link)
    // Later, because a refresh ends its watch only to start it again, and would lose the changes not yet reported.
    queueMicrotask(() => links.size || observer.disconnect())
  }
}
