import type { BindingHandler, HandlerFunction } from '../../bindings/engine/types.js'
import { addCleanUp } from '../../bindings/nodes/disposal.js'
import { twoWay } from './two-way-accessor.js'

/** Treats a bare function as an `init`. One that has `init` or `update`, as a class does, is a handler already. */
export function asHandler(given: BindingHandler): BindingHandler {
  if (given.init || given.update) return given
  const run = given as BindingHandler & HandlerFunction & { dispose?(): void; controlsDescendants?: boolean }
  return {
    ...given,
    init($element, accessor, allBindings, $data, $context) {
      const valueAccessor = twoWay(accessor)
      const self = { $element, $context, $data, allBindings, valueAccessor }
      Object.defineProperty(self, 'value', { get: valueAccessor, set: valueAccessor })
      const result = run.call(self, $element, valueAccessor, allBindings, $data, $context)
      if (run.dispose) addCleanUp($element, () => run.dispose!.call(self))
      return run.controlsDescendants ? { controlsDescendantBindings: true } : result
    },
  }
}
