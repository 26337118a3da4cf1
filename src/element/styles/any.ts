import { addCleanUp } from '../../reactive/kernel/owner.js'
import type { Part } from '../part.js'
import { importingElements } from './imports.js'
import { adopt } from './plain.js'
import { prepare } from './prepare.js'

/** For styles that may be sheets, or have `@import`, `@property` or `@font-face`. */
export const anyStyles: Part = {
  _styleShadow(root, styles, isNew) {
    const { _sheets: sheets, _documentSheets: documentSheets } = prepare(styles, root.ownerDocument)
    adopt(root, sheets, isNew)
    adopt(root.ownerDocument, documentSheets)
  },

  _viewBuilt({ _element: element, _definition: { _options: { styles } } }, owner, end) {
    if (!styles) return
    for (const node of importingElements(styles, element.ownerDocument)) {
      end._add(node)
      addCleanUp(owner, () => node.remove())
    }
  },
}
