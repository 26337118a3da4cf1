import { flattenStyles, splitImports, type Styles, styleText } from '../../view/styles.js'
import { type Cache, remember, sheetsFor } from './plain.js'

/** What an element's `styles` come to in one document. */
interface Prepared {
  _sheets: CSSStyleSheet[]
  /** The rules that work only in the document, wherever they are used. */
  _documentSheets: CSSStyleSheet[]
  /** A constructed sheet drops these. */
  _imports: string
}

const byDocument: Cache<Prepared> = new WeakMap()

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

function sheetsAndImports(style: Styles, document: Document): [sheets: CSSStyleSheet[], imports: string] {
  const Sheet = document.defaultView?.CSSStyleSheet
  if (!Sheet?.prototype.replaceSync) return [[], '']
  // One from a <style> or a <link> cannot be adopted, so it is copied.
  if (style instanceof Sheet && !style.ownerNode) return [[style], '']
  const [imports, rest] = splitImports(styleText(style as string))
  const isPlain = !imports && !('cssRules' in Object(style))
  return [sheetsFor(isPlain ? style : { cssText: rest }, document), imports]
}

function analyse(styles: Styles, document: Document): Prepared {
  if (Array.isArray(styles)) {
    const parts = flattenStyles(styles).map((style) => prepare(style, document))
    return {
      _sheets: parts.flatMap((part) => part._sheets),
      _documentSheets: parts.flatMap((part) => part._documentSheets),
      _imports: parts.map((part) => part._imports).join(''),
    }
  }
  const [sheets, imports] = sheetsAndImports(styles, document)
  const cssText = documentRules(sheets[0]?.cssRules)
  return { _sheets: sheets, _documentSheets: cssText ? sheetsFor({ cssText }, document) : [], _imports: imports }
}

export function prepare(styles: Styles, document: Document): Prepared {
  return byDocument.get(document)?.get(styles) ?? remember(byDocument, document, styles, analyse(styles, document))
}
