export type { ArrayChange } from './reactive/arrays/diff.js'
export {
  isObservableArray, type ObservableArray, observableArray, type ObservableArrayFunctions,
} from './reactive/arrays/observable-array.js'
export { batch } from './reactive/batch.js'
export { channel } from './reactive/channel.js'
export { computedContext, ignoreDependencies } from './reactive/computed-context.js'
export { computed, type ComputedOptions, isComputed, isPureComputed, pureComputed } from './reactive/computed.js'
export { effect } from './reactive/effect.js'
export { type Extender, extenders } from './reactive/extend.js'
export { isObservable, isWritableObservable, observable, unwrap } from './reactive/observable.js'
export { selector } from './reactive/selector.js'
export { isSubscribable, subscribable } from './reactive/subscribable.js'
export { toJS, toJSON, type Unwrapped } from './reactive/to-js.js'
export type {
  Channel, Computed, ComputedFunctions, ExtenderOptions, MaybeObservable, Observable, ObservableFunctions,
  ReadonlyObservable, Subscribable, SubscribableFunctions, Subscription, WritableComputed,
} from './reactive/types.js'
export { when } from './reactive/when.js'

export { LifeCycle } from './lifecycle/life-cycle.js'
export { onMount } from './lifecycle/mounting.js'
export { onDispose, unowned } from './lifecycle/ownership.js'

export { Component } from './view/component.js'
export { type Context, createContext } from './view/context.js'
export {
  type ComponentClass, type Description, Fragment, type FunctionComponent, type View,
} from './view/description.js'
export type { JSX } from './view/jsx/namespace.js'
export type { ElementOptions, FormControl } from './view/params/definition.js'
export type { FormControlOptions } from './view/params/form-values.js'
export * as prop from './view/params/prop.js'
export type {
  Command, ElementEvent, EventChannel, EventOptions, Params, ParamSpecs, Prop, PropOptions, Query, QueryParam,
} from './view/params/specs.js'
export { type Resource, resource } from './view/resource.js'
export { show } from './view/show.js'
export { showWith } from './view/show-with.js'
export { css, type CSSResult, type Styles } from './view/styles.js'
export { uniqueId } from './view/unique-id.js'

export { boundary } from './dom/boundary.js'
export { consume, provide } from './dom/context.js'
export { each } from './dom/each.js'
export { h as createElement, h } from './dom/h.js'
export { render } from './dom/render.js'
export { unsafeHTML } from './dom/unsafe-html.js'

export { command } from './element/command.js'
export { defineElement, elementClass } from './element/define.js'
export { event } from './element/event.js'
export { type FormButton, formButton, type FormButtonMembers } from './element/form/button.js'
export { formControl, type FormControlMembers } from './element/form/control.js'
export { formRadio } from './element/form/radio.js'
export { formStatus, type FormStatus } from './element/form/status.js'
export { hostAria, hostStates } from './element/internals.js'
export { onMove } from './element/on-move.js'
export { query } from './element/query.js'
export { slotted } from './element/slotted.js'
export type { ComponentHost, ElementClass, ElkoElement } from './element/types.js'

export type * from './inferred.js'
