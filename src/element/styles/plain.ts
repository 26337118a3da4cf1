// Styles that are text, with no rule that works only outside a constructed sheet or a shadow root.
import type { CSSResult, Styles } from '../../view/styles.js'
import type { Part } from '../part.js'

/** By document, since a constructed sheet works only in its own: what is made of a style, or of a list of them. */
export type Cache<T> = WeakMap<Document, Map<Styles, T>>

const byDocument: Cache<CSSStyleSheet[]> = new WeakMap()

export function remember<T>(cache: Cache<T>, document: Document, styles: Styles, value: T): T {
  const known = cache.get(document) ?? new Map<Styles, T>()
  cache.set(document, known.set(styles, value))
  return value
}

function construct(styles: Styles, document: Document): CSSStyleSheet[] {
  if (Array.isArray(styles)) return styles.flatMap((style) => sheetsFor(style, document))
  const Sheet = document.defaultView?.CSSStyleSheet
  // jsdom cannot construct a sheet, so there an element does without.
  if (!Sheet?.prototype.replaceSync) return []
  const sheet = new Sheet()
  sheet.replaceSync((styles as CSSResult).cssText ?? styles)
  return [sheet]
}

export function sheetsFor(styles: Styles, document: Document): CSSStyleSheet[] {
  return byDocument.get(document)?.get(styles) ?? remember(byDocument, document, styles, construct(styles, document))
}

/** Has `root` use `sheets`, unless it does already. Asking costs memory, so a root that `isNew` is not asked. */
export function adopt(root: Document | ShadowRoot, sheets: CSSStyleSheet[], isNew?: boolean): void {
  // jsdom has no such property, and no sheets to give it.
  if (!sheets.length) return
  if (isNew || !root.adoptedStyleSheets.length) root.adoptedStyleSheets = sheets
  else for (const sheet of sheets) if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet)
}

export const plainStyles: Part = {
  _styleShadow: (root, styles, isNew) => adopt(root, sheetsFor(styles, root.ownerDocument), isNew),
}
