// Types that nobody needs to write, but that TypeScript may infer, and must then name in a library's declarations.
export type { EachOptions, KeyedEachOptions } from './dom/each.js'
export type { ElementComponent, ElementMembers, PropsOf } from './element/types.js'
export type { ArrayChangeSubscriber, ObservableArrayFactory } from './reactive/arrays/observable-array.js'
export type { ComputedFactory, PureComputedFactory } from './reactive/computed.js'
export type { Extenders } from './reactive/extend.js'
export type { ObservableFactory } from './reactive/observable.js'
export type { SubscribableConstructor } from './reactive/subscribable.js'
export type { ViewMethods } from './reactive/types.js'
export type { AddedViews, AnyComponent, Props as AnyProps } from './view/description.js'
export type {
  AddedValues as AddedAttributeValues,
  AnyHandler as AnyEventHandler, Booleanish as BooleanishAttribute, CommonAttributes, Core as CoreAttributes, FiresEvents,
  Handler as ElementEventHandler, Live as LiveAttribute, LiveAll as LiveAttributes, Numeric as NumericAttribute,
  Prefixed as PrefixedAttributes, Separator as PrefixSeparator, Shared as SharedAttributes, Suggest as SuggestedKeywords,
  Writable as TwoWayModel,
} from './view/jsx/common.js'
export type { Given as GivenValue } from './view/params/specs.js'
export type { SwitchedOn } from './reactive/types.js'
