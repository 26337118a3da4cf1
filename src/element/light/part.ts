import { useCreationRules } from '../../dom/creation.js'
import { authorsNodes } from '../../dom/server-markup.js'
import type { Part } from '../part.js'
import { restart } from '../restart.js'
import { copyHeldChildren, LightDom } from './light-dom.js'
import { redirectChildren } from './parent.js'

/** For `shadow: false`. */
export const lightDom: Part = {
  _extend(type, definition) {
    // Its view is made in whatever registry the element is in.
    useCreationRules()
    if (!definition._shadow && globalThis.HTMLElement) redirectChildren(type.prototype)
  },

  _constructed(host) {
    if (!host._definition._shadow) copyHeldChildren(host._element)
  },

  _openLight(host, owner, isAdopted) {
    owner._lightDom = new LightDom(host._element, owner, isAdopted, () => restart(host))
    return owner._lightDom._closing
  },

  _authorsNodes: authorsNodes,
}
