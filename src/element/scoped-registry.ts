import { useCreationRules } from '../dom/creation.js'
import type { Part } from './part.js'

/** For a `shadow` option with a `customElementRegistry`. */
export const scopedRegistry: Part = {
  _extend: useCreationRules,

  // Markup cannot name a registry, and leaves the root without one.
  _rootAttached({ _shadow: root, _definition: { _shadow: init } }) {
    if (!init || !('customElementRegistry' in init) || root!.customElementRegistry !== null) return
    const registry = init.customElementRegistry ?? customElements
    registry.initialize(root!)
  },
}
