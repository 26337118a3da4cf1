import { bindingHandlers } from '../../bindings/engine/options.js'
import { virtualElements } from '../../bindings/nodes/virtual-elements.js'
import { noteOneWayHandlers } from '../classes/two-way-accessor.js'
import { slot } from '../components/slots.js'
import { givingWay, setHandlers } from '../engine/handler-registry.js'
import { branchHandlers, withInnerElse } from '../syntax/branches.js'
import { each, withListOptions } from '../syntax/each.js'
import { transition } from '../transitions/handler.js'
import { withClassMaps, withMarkupFunctions } from './appearance.js'
import { withAliasDefault, withTemplateDefaults } from './defaults.js'
import { withDescriptors } from './event.js'
import { installListVariable } from './list-variable.js'
import { withRowOptions } from './rows.js'

/** Adds the handlers that Knockout lacks, and TKO's options to those that it has. */
export function installHandlers(): void {
  for (const [name, handler] of Object.entries({ ...branchHandlers, each, slot, transition })) {
    bindingHandlers[name] ??= handler
    givingWay.add(handler)
  }
  const handlers = bindingHandlers
  handlers.class = withClassMaps(handlers.class)
  handlers.event = withDescriptors(handlers.event)
  handlers.foreach = withListOptions(withInnerElse('foreach', withRowOptions(handlers.foreach)))
  handlers.html = withMarkupFunctions(handlers.html)
  handlers.if = withInnerElse('if', handlers.if)
  handlers.ifnot = withInnerElse('ifnot', handlers.ifnot)
  handlers.template = withTemplateDefaults(handlers.template)
  handlers.using = withAliasDefault(handlers.using)
  handlers.with = withInnerElse('with', withAliasDefault(handlers.with))
  installListVariable()
  virtualElements.allowedBindings.html = true
  noteOneWayHandlers(Object.values(handlers))
  Object.defineProperty(handlers, 'set', { value: setHandlers, writable: true, configurable: true })
}
