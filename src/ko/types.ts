// Our types, under the names that Knockout's declarations give them.
import type { ObservableArray } from '../reactive/arrays/observable-array.js'
import type { Computed } from '../reactive/types.js'

export type {
  BindingContext, ChildContextOptions as BindingChildContextOptions, ExtendContext as BindingContextExtendCallback,
} from '../bindings/engine/context.js'
export type { PostJsonOptions } from '../bindings/legacy/json.js'
export type {} from '../bindings/engine/node-lifetimes.js'
export type { VirtualElementsAllowedBindings } from '../bindings/nodes/virtual-elements.js'
export type { Options } from '../bindings/engine/options.js'
export type { KeyValue } from '../bindings/parser/split.js'
export type { TemplateOptions } from '../bindings/templates/engine.js'
export type { TemplateSource } from '../bindings/templates/sources.js'
export type {
  AddBinding as BindingHandlerAddBinding, AllBindings, BindingAccessors, BindingHandlers, IBindingProvider,
} from '../bindings/engine/types.js'
export type { CompareArraysOptions } from '../reactive/arrays/compare.js'
export type { ObservableArray, ObservableArrayFunctions } from '../reactive/arrays/observable-array.js'
export type { ComputedOptions } from '../reactive/computed.js'
export type { Extender, Extenders } from '../reactive/extend.js'
export type { RateLimitMethod, RateLimitOptions } from '../reactive/extenders/built-in.js'
export type { Tasks } from '../reactive/extenders/tasks.js'
export type { Unwrapped } from '../reactive/to-js.js'
export type {
  Computed, Computed as PureComputed, ComputedFunctions, ExtenderOptions, MaybeObservable,
  MaybeObservable as MaybeSubscribable, Observable, ObservableFunctions, ReadonlyObservable, Subscribable,
  SubscribableFunctions, Subscription, WritableComputed, WritableComputed as WritablePureComputed,
} from '../reactive/types.js'
export type { Utils } from './utils.js'

export type MaybeComputed<T = unknown> = T | Computed<T>
export type MaybeObservableArray<T = unknown> = T[] | ObservableArray<T>
export type SubscriptionCallback<T = unknown, Target = void> = (this: Target, value: T) => void
