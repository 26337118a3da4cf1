import { listenForCreations } from '../reactive/creation.js'
import { listenForAsyncErrors } from '../reactive/extenders/async-errors.js'
import { deferred } from '../reactive/extenders/built-in.js'
import { appearanceHandlers } from './handlers/appearance.js'
import { checked, checkedValue, uniqueName } from './handlers/checked.js'
import { component } from './handlers/component.js'
import { flowHandlers } from './handlers/flow.js'
import { hasFocus } from './handlers/focus.js'
import { listenerHandlers } from './handlers/listeners.js'
import { options as optionsHandler, selectedOptions } from './handlers/select.js'
import { foreach, template } from './handlers/template.js'
import { textInput, textinput, value } from './handlers/value.js'
import { letSubscriptionsFollowNodes, tieComputedToNode } from './node-lifetimes.js'
import { virtualElements } from './nodes/virtual-elements.js'
import { bindingHandlers, options, replaceable } from './options.js'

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

  letSubscriptionsFollowNodes()
  listenForAsyncErrors((error) => options.onError?.(error))
  listenForCreations((created, creationOptions) => {
    if (creationOptions) tieComputedToNode(created, creationOptions)
    if (replaceable.options.deferUpdates) deferred(created, true)
  })
}
