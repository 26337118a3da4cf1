import './extenders.js'
import { bindingFunctions } from './bindings/engine/apply.js'
import { type ApplyBindings, withCompletion } from './tko/engine/completion.js'
import { installModernBindings } from './tko/install.js'

installModernBindings()

const functions = bindingFunctions({})

export const applyBindings: ApplyBindings = withCompletion(functions.applyBindings)
export const {
  applyBindingAccessorsToNode, applyBindingsToDescendants, applyBindingsToNode, renderTemplate,
} = functions

export type * from './tko/inferred.js'
export * from './tko/members.js'
export type * from './tko/types.js'
export { type MappingOptions, setDomNodeChildrenFromArrayMapping } from './bindings/engine/array-mapping.js'
export { bindingEvent } from './bindings/engine/binding-event.js'
export { components } from './tko/components/registry.js'
export { fromKnockout } from './tko/components/from-knockout.js'
export type {
  ComponentConfig, ComponentDefinition, ComponentInfo, ComponentLoader,
} from './bindings/components/types.js'
export type { BindingContext, ChildContextOptions } from './bindings/engine/context.js'
export type {} from './bindings/engine/node-lifetimes.js'
export { cleanNode, removeNode } from './bindings/nodes/disposal.js'
export { registerEventHandler } from './bindings/nodes/events.js'
export { selectExtensions } from './bindings/nodes/select-values.js'
export { contextFor, dataFor, domData } from './bindings/nodes/state.js'
export { virtualElements, type VirtualElementsAllowedBindings } from './bindings/nodes/virtual-elements.js'
export { bindingHandlers, getBindingHandler, type Options, options } from './bindings/engine/options.js'
export { BindingProvider as bindingProvider } from './bindings/providers/binding-provider.js'
export {
  NativeTemplateEngine as nativeTemplateEngine, setTemplateEngine, TemplateEngine as templateEngine,
  type TemplateOptions,
} from './bindings/templates/engine.js'
export { memoization } from './bindings/templates/memoization.js'
export { type TemplateSource, templateSources } from './bindings/templates/sources.js'
export type { AllBindings, BindingAccessors, BindingHandlers, IBindingProvider } from './bindings/engine/types.js'
