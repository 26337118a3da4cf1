// What TKO's layer exports, from both `elko/bindings` and `elko/ko`.
import { peekObservable } from '../bindings/engine/collections.js'
import type { BindingHandler as HandlerObject } from '../bindings/engine/types.js'
import type { MaybeObservable } from '../reactive/types.js'
import { ClassHandler } from './classes/handler.js'

/** `unwrap`, without becoming a dependency. */
export const peek: <T>(value: MaybeObservable<T>) => T = peekObservable

/** The base of class handlers. */
export const BindingHandler = ClassHandler
/** As a type this keeps Knockout's meaning: what `bindingHandlers` holds. */
export type BindingHandler<T = unknown, Target extends Node = HTMLElement> = HandlerObject<T, Target>

export { ComponentABC as Component, ComponentABC } from './classes/component.js'
export { AsyncBindingHandler } from './classes/handler.js'
export { domNodeDisposal } from './engine/cleaners.js'
export type {} from './jsx/iterables.js'
export type {} from './jsx/memo-map.js'
export type {} from './jsx/promises.js'
export { jsx } from './jsx/namespace.js'
export type {} from './options.js'
export { plugins } from './plugins/plugins.js'
export { addBindingPreprocessor, addNodePreprocessor } from './plugins/preprocessors.js'
export { AttributeMustacheProvider } from './providers/attribute-mustache.js'
export { ConventionProvider } from './providers/convention.js'
export { DataAttributeProvider } from './providers/data-attribute.js'
export { MultiProvider } from './providers/multi.js'
export { Provider } from './providers/provider.js'
export {
  AttributeProvider, ComponentProvider, DataBindProvider, NativeProvider, VirtualProvider,
} from './providers/standard.js'
export { TextMustacheProvider } from './providers/text-mustache.js'
export { proxy } from './proxy.js'
export { behaveAsTko } from './switch.js'
export { filters } from './syntax/filters.js'
