import { flattenStyles, type Styles, styleText } from '../view/styles.js'

/** A constructed sheet works only in the document that made it. */
const sheetsByDocument = new WeakMap<Document, Map<unknown, CSSStyleSheet>>()

/** Has `root` use `styles`, unless it does already. */
export function adoptStyles(root: Document | ShadowRoot, styles: Styles): void {
  const document = root.ownerDocument ?? root
  const Sheet = document.defaultView?.CSSStyleSheet
  if (!Sheet) return
  let sheets = sheetsByDocument.get(document)
  if (!sheets) sheetsByDocument.set(document, (sheets = new Map()))
  for (const style of flattenStyles(styles)) {
    // One from a <style> or a <link> cannot be adopted, so it is copied.
    let sheet = style instanceof Sheet && !style.ownerNode ? style : sheets.get(style)
    if (!sheet) {
      sheets.set(style, (sheet = new Sheet()))
      sheet.replaceSync(styleText(style))
    }
    if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet)
  }
}
