// Each export is a member of the `ko` object, and a named export of `elko/ko`.
import { components as componentRegistry } from '../bindings/components/components.js'
import type * as Components from '../bindings/components/types.js'
import { bindingFunctions } from '../bindings/engine/apply.js'
import type { MappingOptions as Mapping } from '../bindings/engine/array-mapping.js'
import { knockoutEnvironment } from '../bindings/engine/context.js'
import type { PostJsonOptions as PostJson } from '../bindings/legacy/json.js'
import type { CompareArraysOptions as Comparing } from '../reactive/arrays/compare.js'
import type { ArrayChange as Change } from '../reactive/arrays/diff.js'
import { utils as allUtils } from './utils.js'

export { bindingEvent } from '../bindings/engine/binding-event.js'
export { contextFor, dataFor } from '../bindings/nodes/state.js'
export { isComputed, isObservable } from '../bindings/legacy/reactive.js'
export { JQueryTmplTemplateEngine as jqueryTmplTemplateEngine } from '../bindings/legacy/jquery-tmpl.js'
export { expressionRewriting, expressionRewriting as jsonExpressionRewriting } from '../bindings/legacy/rewriting.js'
export { cleanNode, removeNode } from '../bindings/nodes/disposal.js'
export { selectExtensions } from '../bindings/nodes/select-values.js'
export { virtualElements } from '../bindings/nodes/virtual-elements.js'
export { bindingHandlers, getBindingHandler, options } from '../bindings/engine/options.js'
export { BindingProvider as bindingProvider } from '../bindings/providers/binding-provider.js'
export { computed, computed as dependentObservable, pureComputed, when } from '../bindings/reactive/computed.js'
export {
  NativeTemplateEngine as nativeTemplateEngine, setTemplateEngine, TemplateEngine as templateEngine,
} from '../bindings/templates/engine.js'
export { memoization } from '../bindings/templates/memoization.js'
export { templateSources } from '../bindings/templates/sources.js'
export { isObservableArray, observableArray } from '../reactive/arrays/observable-array.js'
export { computedContext, computedContext as dependencyDetection, ignoreDependencies } from '../reactive/computed-context.js'
export { isPureComputed } from '../reactive/computed.js'
export { extenders } from '../reactive/extend.js'
export { tasks } from '../reactive/extenders/tasks.js'
export {
  isWritableObservable, isWritableObservable as isWriteableObservable, observable, unwrap,
} from '../reactive/observable.js'
export { isSubscribable, subscribable } from '../reactive/subscribable.js'
export { toJS, toJSON } from '../reactive/to-js.js'

/** The release of Knockout whose API this is. Plugins compare it. */
export const version: string = '3.5.3'

export const {
  applyBindingAccessorsToNode, applyBindings, applyBindingsToDescendants, applyBindingsToNode, renderTemplate,
} = bindingFunctions(knockoutEnvironment)

export const components = componentRegistry
export declare namespace components {
  type Component = Components.ComponentDefinition
  type ComponentInfo = Components.ComponentInfo
  type Config = Components.ComponentConfig
  type CreateViewModel = Components.CreateViewModel
  type Loader = Components.ComponentLoader
  type TemplateConfig = Components.TemplateConfig
  type ViewModel = Components.ViewModel
  type ViewModelConfig = Components.ViewModelConfig
  type ViewModelParams = Components.ViewModelParams
}

export const utils = allUtils
export declare namespace utils {
  type ArrayChange<T = unknown> = Change<T>
  type ArrayChanges<T = unknown> = Change<T>[]
  type CompareArraysOptions = Comparing
  type MappingOptions<T = unknown> = Mapping<T>
  type PostJsonOptions = PostJson
}
