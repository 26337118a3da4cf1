import type { Part } from './part.js'

/** Markup cannot name a registry, and leaves the root without one. */
export const scopedRegistry: Part = {
  _rootAttached({ _shadow: root, _definition: { _shadow: init } }) {
    if (!init || !('customElementRegistry' in init) || root!.customElementRegistry !== null) return
    const registry = init.customElementRegistry ?? customElements
    registry.initialize(root!)
  },
}
