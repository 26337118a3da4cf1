import { unmasked } from '../../lifecycle/unmasked.js'
import { outside } from '../../reactive/kernel/scope.js'
import { unwrap } from '../../reactive/observable.js'
import type { BindingHandler } from '../engine/types.js'
import { domData } from '../nodes/state.js'
import { writeValueToProperty } from '../providers/two-way.js'
import { registerEventHandler, triggerEvent } from './utils.js'

/** Whether the element had the focus when the model was last told, or `'writing'` while it is being told. */
const FOCUS = Symbol()

export const hasFocus: BindingHandler = {
  init(element, valueAccessor, allBindings) {
    const updateModel = (): void => {
      // Asked of the root, because a window that loses the focus fires `blur` too.
      const isFocused = unmasked(unmasked(element).getRootNode() as Document).activeElement === element
      domData.set(element, FOCUS, 'writing')
      try {
        writeValueToProperty(valueAccessor(), allBindings, 'hasfocus', isFocused, true)
      } finally {
        domData.set(element, FOCUS, isFocused)
      }
    }
    for (const type of ['focus', 'focusin', 'blur', 'focusout']) registerEventHandler(element, type, updateModel)
    domData.set(element, FOCUS, false)
  },

  update(element, valueAccessor) {
    const wanted = !!unwrap(valueAccessor())
    const state = domData.get(element, FOCUS)
    if (state === 'writing' || state === wanted) return
    outside(() => {
      if (wanted) unmasked(element).focus()
      else unmasked(element).blur()
      // The browser fires nothing while its window is in the background.
      triggerEvent(element, wanted ? 'focusin' : 'focusout')
    })
  },
}
