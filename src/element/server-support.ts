import { DEFERRED, PROPS, RENDERED } from '../view/markup-format.js'
import { serverAttributeSet } from './morphs.js'
import type { Part } from './part.js'
import { givenRoot, isMarked, mustWait, takeFromServer, unmark } from './server-start.js'

type WithProcess = { process?: { env?: { NODE_ENV?: string } } }

/** For a server's markup, islands and `defer-hydration`. The compiler leaves it out under `server: false`. */
export const serverSupport: Part = {
  _extend: (type) => type.observedAttributes.push(DEFERRED, RENDERED, PROPS),

  _server: {
    _isMarked: isMarked,
    _mustWait: mustWait,
    _take: takeFromServer,
    _givenRoot: givenRoot,
    _unmark: unmark,

    _attributeChanged(host, name, text) {
      if (name === DEFERRED && text === null && !host._running) host._connect()
      if ((name === RENDERED || name === PROPS) && text !== null) serverAttributeSet(host)
    },

    // A development server runs a changed module again, and has no instances to keep.
    _redefines: () =>
      !globalThis.customElements && (globalThis as WithProcess).process?.env?.NODE_ENV === 'development',
  },
}
