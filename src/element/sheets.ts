import { flattenStyles, type Styles, styleText } from '../view/styles.js'

/** By document, since a constructed sheet works only in its own: the sheets for a style, or for a list of them. */
const sheetsByDocument = new WeakMap<Document, Map<unknown, CSSStyleSheet[]>>()

function sheetsFor(styles: Styles, document: Document): CSSStyleSheet[] {
  let known = sheetsByDocument.get(document)
  if (!known) sheetsByDocument.set(document, (known = new Map()))
  let sheets = known.get(styles)
  if (!sheets) {
    const Sheet = document.defaultView?.CSSStyleSheet
    if (!Sheet) return []
    if (Array.isArray(styles)) sheets = flattenStyles(styles).flatMap((style) => sheetsFor(style, document))
    // One from a <style> or a <link> cannot be adopted, so it is copied.
    else if (styles instanceof Sheet && !styles.ownerNode) sheets = [styles]
    else (sheets = [new Sheet()])[0]!.replaceSync(styleText(styles as string))
    known.set(styles, sheets)
  }
  return sheets
}

/** Has `root` use `styles`, unless it does already. Asking costs memory, so a new root is not asked. */
export function adoptStyles(root: Document | ShadowRoot, styles: Styles, isNew: boolean): void {
  const sheets = sheetsFor(styles, root.ownerDocument ?? root)
  if (isNew) root.adoptedStyleSheets = sheets
  else for (const sheet of sheets) if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet)
}
