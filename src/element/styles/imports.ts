// `@import` works only in a sheet that belongs to an element, so each instance gets such elements after its view.
import { layerStatements, type Styles, styleText } from '../../view/styles.js'
import { adopt } from './plain.js'
import { prepare } from './prepare.js'

const IMPORT = /@import\s*(?:url\(\s*)?(?:(["'])(.*?)\1|([^)]*))\s*\)?([^;]*)/gi

/** An imported sheet's fonts and properties belong in the document too. One from another origin cannot be read. */
function registerRules(this: HTMLLinkElement): void {
  const { ownerDocument: document, sheet } = this
  if (!sheet || new URL(this.href).origin !== origin) return
  adopt(document, prepare(styleText(sheet), document)._documentSheets)
}

export function importingElements(styles: Styles, document: Document): Element[] {
  const imports = prepare(styles, document)._imports
  if (!imports) return []
  const create = (tag: string, members: object): Element => Object.assign(document.createElement(tag), members)
  return [...imports.matchAll(IMPORT)].map(([rule, , quoted, bare, media]) =>
    // A link passes a strict content security policy, but has no way to say these two.
    /layer|supports/i.test(media!) ?
      create('style', { textContent: layerStatements(imports) + rule })
    : create('link', { rel: 'stylesheet', href: quoted ?? bare, media, onload: registerRules }),
  )
}
