import './extenders.js'
import type { BindingHandler as HandlerObject } from './bindings/engine/types.js'
import type { Knockout } from './ko/assemble.js'
import { assembleModern } from './ko/assemble-modern.js'
import type * as members from './ko/members.js'
import type * as types from './ko/types.js'
import type { JSX as Types } from './view/jsx/namespace.js'

export * from './ko/members.js'
export * from './tko/members.js'
export type * from './tko/types.js'
export { applyBindings, dependencyDetection, LifeCycle } from './ko/modern-members.js'
export type * from './ko/types.js'
export type { Knockout, Types as JSX }

const ko: Knockout = assembleModern()

// Lets `ko.Observable<T>` be written after a default import too.
declare namespace ko {
  type AllBindings = types.AllBindings
  type BindingAccessors = types.BindingAccessors
  type BindingChildContextOptions<T = unknown> = types.BindingChildContextOptions<T>
  type BindingContext<T = unknown> = types.BindingContext<T>
  type BindingContextExtendCallback<T = unknown> = types.BindingContextExtendCallback<T>
  type BindingHandler<T = unknown> = HandlerObject<T>
  type BindingHandlerAddBinding = types.BindingHandlerAddBinding
  type BindingHandlers = types.BindingHandlers
  type Computed<T = unknown> = types.Computed<T>
  type ComputedFunctions<T = unknown> = types.ComputedFunctions<T>
  type ComputedOptions<T = unknown> = types.ComputedOptions<T>
  type Extender = types.Extender
  type Extenders = types.Extenders
  type IBindingProvider = types.IBindingProvider
  type MaybeComputed<T = unknown> = types.MaybeComputed<T>
  type MaybeObservable<T = unknown> = types.MaybeObservable<T>
  type MaybeObservableArray<T = unknown> = types.MaybeObservableArray<T>
  type MaybeSubscribable<T = unknown> = types.MaybeSubscribable<T>
  type Observable<T = unknown> = types.Observable<T>
  type ObservableArray<T = unknown> = types.ObservableArray<T>
  type ObservableArrayFunctions<T = unknown> = types.ObservableArrayFunctions<T>
  type ObservableFunctions<T = unknown> = types.ObservableFunctions<T>
  type Options = types.Options
  type PureComputed<T = unknown> = types.PureComputed<T>
  type RateLimitMethod = types.RateLimitMethod
  type RateLimitOptions = types.RateLimitOptions
  type ReadonlyObservable<T = unknown> = types.ReadonlyObservable<T>
  type Subscribable<T = unknown> = types.Subscribable<T>
  type SubscribableFunctions<T = unknown> = types.SubscribableFunctions<T>
  type Subscription = types.Subscription
  type SubscriptionCallback<T = unknown> = types.SubscriptionCallback<T>
  type TemplateOptions<T = unknown> = types.TemplateOptions<T>
  type TemplateSource = types.TemplateSource
  type Unwrapped<T = unknown> = types.Unwrapped<T>
  type WritableComputed<T = unknown> = types.WritableComputed<T>
  type WritablePureComputed<T = unknown> = types.WritablePureComputed<T>
  // For the classic JSX transform, with `ko.jsx.createElement` as the factory.
  namespace JSX {
    type Element = Types.Element
    type ElementType = Types.ElementType
    type IntrinsicElements = Types.IntrinsicElements
    type ElementAttributesProperty = Types.ElementAttributesProperty
    type ElementChildrenAttribute = Types.ElementChildrenAttribute
  }
  namespace components {
    type Component = members.components.Component
    type ComponentInfo = members.components.ComponentInfo
    type Config = members.components.Config
    type CreateViewModel = members.components.CreateViewModel
    type Loader = members.components.Loader
    type TemplateConfig = members.components.TemplateConfig
    type ViewModel = members.components.ViewModel
    type ViewModelConfig = members.components.ViewModelConfig
    type ViewModelParams = members.components.ViewModelParams
  }
  namespace utils {
    type ArrayChange<T = unknown> = members.utils.ArrayChange<T>
    type ArrayChanges<T = unknown> = members.utils.ArrayChanges<T>
  }
}

export default ko
