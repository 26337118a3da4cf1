import { unwrap } from '../../reactive/observable.js'
import { components } from '../components/components.js'
import { ComponentSlot } from '../components/instance.js'
import type { BindingHandler } from '../engine/types.js'
import { watch } from '../engine/watcher.js'
import { childNodes, emptyNode } from '../nodes/virtual-elements.js'
import { controlsDescendants } from './controls.js'

export const component: BindingHandler = {
  init(element, valueAccessor, _, __, context) {
    const slot = new ComponentSlot(element, childNodes(element))
    emptyNode(element)
    watch(element, () => {
      const value = unwrap(valueAccessor()) as string | { name?: unknown; params?: unknown } | undefined
      const [name, params] =
        typeof value === 'string' ? [value] : [unwrap(value?.name) as string, unwrap(value?.params)]
      if (!name) throw Error('No component name specified')
      components.get(name, slot._expect(name, params, context))
    })
    return controlsDescendants()
  },
}
