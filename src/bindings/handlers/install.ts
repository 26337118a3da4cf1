import { listenForCreations } from '../../reactive/creation.js'
import { listenForAsyncErrors } from '../../reactive/extenders/async-errors.js'
import { deferred } from '../../reactive/extenders/built-in.js'
import { letSubscriptionsFollowNodes, tieComputedToNode } from '../engine/node-lifetimes.js'
import { bindingHandlers, options, replaceable } from '../engine/options.js'
import { keepJQuery } from '../nodes/jquery.js'
import { virtualElements } from '../nodes/virtual-elements.js'
import { appearanceHandlers } from './appearance.js'
import { checked, checkedValue, uniqueName } from './checked.js'
import { component } from './component.js'
import { flowHandlers } from './flow.js'
import { hasFocus } from './focus.js'
import { listenerHandlers } from './listeners.js'
import { options as optionsHandler, selectedOptions } from './select.js'
import { foreach, template } from './template.js'
import { textInput, textinput, value } from './value.js'

let isInstalled = false

/** Registers the built-in handlers, and hooks the options into the reactive core. Each entry point calls it. */
export function installBindings(): void {
  if (isInstalled) return
  isInstalled = true

  Object.assign(bindingHandlers, appearanceHandlers, listenerHandlers, flowHandlers, {
    checked, checkedValue, component, foreach, hasFocus, hasfocus: hasFocus, options: optionsHandler, selectedOptions,
    template, textInput, textinput, uniqueName, value,
  })
  for (const name of [...Object.keys(flowHandlers), 'component', 'foreach', 'template', 'text']) {
    virtualElements.allowedBindings[name] = true
  }

  keepJQuery()
  letSubscriptionsFollowNodes()
  listenForAsyncErrors((error) => void options.onError?.(error))
  listenForCreations((created, creationOptions) => {
    if (creationOptions) tieComputedToNode(created, creationOptions)
    if (replaceable.options.deferUpdates) deferred(created, true)
  })
}
