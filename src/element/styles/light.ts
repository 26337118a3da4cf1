import type { Styles } from '../../view/styles.js'
import type { Part } from '../part.js'
import { adopt } from './plain.js'
import { prepare } from './prepare.js'

/** For each root, how many light-DOM elements use each sheet that they have added. */
const users = new WeakMap<Node, Map<CSSStyleSheet, number>>()

/** Adds a light-DOM element's styles to the root around it. The function takes them out after their last user. */
function styleAround(element: Element, styles: Styles): () => void {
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

export const lightStyles: Part = {
  _styleLight(host, styles) {
    // The new share is taken first, so that a move within one root keeps the order of its sheets.
    const release = styleAround(host._element, styles)
    host._unstyle?.()
    host._unstyle = () => {
      host._unstyle = undefined
      release()
    }
  },
}
