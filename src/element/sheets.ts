import { flattenStyles, splitImports, type Styles, styleText } from '../view/styles.js'

/** What an element's `styles` come to in one document. */
interface Prepared {
  _sheets: CSSStyleSheet[]
  /** The rules that work only in the document, wherever they are used. */
  _documentSheets: CSSStyleSheet[]
  /** A constructed sheet drops these. */
  _imports: string
}

/** By document, since a constructed sheet works only in its own: for a style, or for a list of them. */
const byDocument = new WeakMap<Document, Map<unknown, Prepared>>()
/** For each root, how many light-DOM elements use each sheet that they have added. */
const users = new WeakMap<Node, Map<CSSStyleSheet, number>>()

/** `@property` and `@font-face`, inside whatever conditions they have. */
function documentRules(rules: Iterable<CSSRule> = []): string {
  let text = ''
  for (const rule of rules) {
    const inner = documentRules((rule as CSSGroupingRule).cssRules)
    if (inner) text += `${rule.cssText.split('{', 1)}{${inner}}`
    else if (/Property|Font/.test(rule.constructor.name)) text += rule.cssText
  }
  return text
}

export function prepare(styles: Styles, document: Document): Prepared {
  const known = byDocument.get(document) ?? new Map<unknown, Prepared>()
  let prepared = known.get(styles)
  if (prepared) return prepared
  byDocument.set(document, known.set(styles, (prepared = { _sheets: [], _documentSheets: [], _imports: '' })))
  const Sheet = document.defaultView?.CSSStyleSheet
  const construct = (text: string): CSSStyleSheet => {
    const sheet = new Sheet!()
    sheet.replaceSync(text)
    return sheet
  }
  if (Array.isArray(styles)) {
    for (const part of flattenStyles(styles).map((style) => prepare(style, document))) {
      prepared._sheets.push(...part._sheets)
      prepared._documentSheets.push(...part._documentSheets)
      prepared._imports += part._imports
    }
  } else if (Sheet?.prototype.replaceSync) {
    // jsdom cannot construct a sheet, so there an element does without.
    // One from a <style> or a <link> cannot be adopted, so it is copied.
    const isAdoptable = styles instanceof Sheet && !styles.ownerNode
    const [imports, rest] = isAdoptable ? [''] : splitImports(styleText(styles as string))
    const sheet = isAdoptable ? styles : construct(rest!)
    const forDocument = documentRules(sheet.cssRules)
    prepared._sheets.push(sheet)
    if (forDocument) prepared._documentSheets.push(construct(forDocument))
    prepared._imports = imports
  }
  return prepared
}

export function adopt(root: Document | ShadowRoot, sheets: CSSStyleSheet[]): void {
  for (const sheet of sheets) if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets.push(sheet)
}

/** Has a shadow root use `styles`, unless it does already. Asking costs memory, so a new root is not asked. */
export function styleShadow(root: ShadowRoot, styles: Styles, isNew: boolean): void {
  const { _sheets: sheets, _documentSheets: documentSheets } = prepare(styles, root.ownerDocument)
  if (isNew) root.adoptedStyleSheets = sheets
  else adopt(root, sheets)
  adopt(root.ownerDocument, documentSheets)
}

/** Adds a light-DOM element's styles to the root around it. Returns a function that takes them out after its last user. */
export function styleAround(element: Element, styles: Styles): () => void {
  const root = element.getRootNode() as Document | ShadowRoot
  const { _sheets: sheets, _documentSheets: documentSheets } = prepare(styles, element.ownerDocument)
  const counts = users.get(root) ?? new Map<CSSStyleSheet, number>()
  users.set(root, counts)
  // One that is there without us has a user that never leaves.
  for (const sheet of sheets) counts.set(sheet, (counts.get(sheet) || +root.adoptedStyleSheets.includes(sheet)) + 1)
  adopt(root, sheets)
  if (root !== element.ownerDocument) adopt(element.ownerDocument, documentSheets)
  return () => {
    for (const sheet of sheets) counts.set(sheet, counts.get(sheet)! - 1)
    root.adoptedStyleSheets &&= root.adoptedStyleSheets.filter(
      (sheet) => counts.get(sheet) !== 0 || !sheets.includes(sheet),
    )
  }
}
