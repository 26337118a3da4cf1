// The global names of @types/knockout. Each gets its members from a base, so that it also merges with that package's.
import type { IfOurs } from './merging.js'
import ko = require('./index.js')

declare global {
  // The module's interfaces extend these, so that what is added here shows on the values.
  interface KnockoutSubscribableFunctions<T> {}
  interface KnockoutObservableFunctions<T> {}
  interface KnockoutReadonlyObservableArrayFunctions<T> {}
  interface KnockoutObservableArrayFunctions<T> extends KnockoutReadonlyObservableArrayFunctions<T> {}
  interface KnockoutComputedFunctions<T> {}
  interface KnockoutExtenders {}
  interface KnockoutSubscription extends IfOurs<{ dispose(): void }> {}
  interface KnockoutComputedContext {
    getDependenciesCount(): number
    isInitial: () => boolean
  }

  interface KnockoutSubscribable<T> extends IfOurs<ko.SubscribableFunctions<T>> {}
  interface KnockoutReadonlyObservable<T> extends IfOurs<ko.ReadonlyObservable<T>> {}
  interface KnockoutObservable<T> extends IfOurs<ReadAndWrite<T>> {}
  interface KnockoutReadonlyObservableArray<T> extends IfOurs<ko.ReadonlyObservableArray<T>> {}
  interface KnockoutObservableArray<T> extends IfOurs<ReadAndWriteItems<T>> {}
  interface KnockoutReadonlyComputed<T> extends IfOurs<ko.Computed<T>> {}
  interface KnockoutComputed<T> extends IfOurs<ReadAndWriteComputed<T>> {}
  interface KnockoutComputedOptions<T> extends IfOurs<Partial<Omit<ko.WritableComputedOptions<T, any>, 'read'>>> {}
  interface KnockoutComputedDefine<T> extends KnockoutComputedOptions<T>, IfOurs<{ read(): T }> {}
  interface KnockoutArrayChange<T> extends IfOurs<ko.utils.ArrayChange<T>> {}

  interface KnockoutAllBindingsAccessor extends IfOurs<OtherBindings> {}
  interface KnockoutBindingContext extends IfOurs<ContextMembers> {}
  interface KnockoutBindingHandler<E extends Node = any, V = any, VM = any> extends IfOurs<Handler<E, V, VM>> {}
  interface KnockoutBindingHandlers extends IfOurs<{ [name: string]: ko.BindingHandler }> {}
  interface KnockoutBindingProvider extends IfOurs<ko.IBindingProvider> {}
  interface KnockoutVirtualElement {}

  interface KnockoutTemplateEngine extends IfOurs<ko.templateEngine> {}
  interface KnockoutNativeTemplateEngine extends IfOurs<ko.nativeTemplateEngine> {}
  interface KnockoutTemplateSourcesDomElement extends IfOurs<ko.TemplateSource> {}
  interface KnockoutTemplateAnonymous extends IfOurs<ko.templateSources.anonymousTemplate> {}
  interface KnockoutTemplateSources extends IfOurs<Members<'templateSources', 'anonymousTemplate' | 'domElement'>> {}

  interface KnockoutStatic extends IfOurs<{ [Name in KoName]: Member<Name> }> {}
  interface KnockoutSubscribableStatic extends IfOurs<typeof ko.subscribable> {}
  interface KnockoutObservableStatic extends IfOurs<MakeObservable> {}
  interface KnockoutObservableArrayStatic extends IfOurs<MakeArray> {}
  interface KnockoutComputedStatic extends IfOurs<MakeComputed> {}
  interface KnockoutComponents extends IfOurs<Members<'components', ComponentsName>> {}
  interface KnockoutMemoization extends IfOurs<Members<'memoization', MemoizationName>> {}
  interface KnockoutTasks extends IfOurs<Members<'tasks', 'cancel' | 'runEarly' | 'schedule' | 'scheduler'>> {}
  interface KnockoutUtils extends IfOurs<Members<'utils', UtilsName>> {}
  interface KnockoutVirtualElements extends IfOurs<Members<'virtualElements', VirtualElementsName>> {}

  namespace KnockoutComponentTypes {
    // @ts-ignore -- aliases cannot merge with those of @types/knockout, but this form keeps the clash to one line
    export type { ViewModel, ViewModelFunction }
    export interface AMDModule extends IfOurs<ko.components.RequireConfig> {}
    export interface ComponentConfig<T = ViewModel> extends IfOurs<ComponentMembers> {}
    export interface ComponentInfo extends IfOurs<ko.components.ComponentInfo> {}
    export interface Config<T> extends IfOurs<ko.components.Config> {}
    export interface Definition extends IfOurs<ko.components.Component> {}
    export interface EmptyConfig {}
    export interface Loader extends IfOurs<ko.components.Loader & { suppressLoaderExceptions?: boolean }> {}
    export interface TemplateElement extends IfOurs<ko.components.TemplateElement> {}
    export interface ViewModelConstructor extends IfOurs<new (params?: any) => any> {}
    export interface ViewModelFactory extends IfOurs<(params?: any) => any> {}
    export interface ViewModelFactoryFunction extends IfOurs<ModelFactory> {}
    export interface ViewModelSharedInstance extends IfOurs<ko.components.ViewModelStatic> {}
  }
}

type ViewModelFunction = KnockoutComponentTypes.ViewModelConstructor | KnockoutComponentTypes.ViewModelFactory
type ViewModel =
  | ViewModelFunction | KnockoutComponentTypes.AMDModule | KnockoutComponentTypes.ViewModelFactoryFunction
  | KnockoutComponentTypes.ViewModelSharedInstance
type ModelFactory = { createViewModel(params: any, info: KnockoutComponentTypes.ComponentInfo): any }
type ComponentMembers = { template: any, viewModel?: any, createViewModel?: any }

interface ReadAndWrite<T> extends ko.ObservableFunctions<T>, IfOurs<KnockoutSubscribable<T>> {
  (): T
  (value: T): any
}

interface ReadAndWriteItems<T> extends ko.ObservableArrayFunctions<T>, IfOurs<KnockoutObservable<T[]>> {
  (items: T[] | null | undefined): this
}

// In @types/knockout a computed is an observable, so plugins declare on observables what they add to both.
type AddedToObservable = Exclude<
  keyof KnockoutObservable<any>, keyof ko.ComputedFunctions | keyof KnockoutSubscribable<any> | OnlyOnObservables
>
type OnlyOnObservables = Exclude<keyof ko.ObservableFunctions, keyof KnockoutObservableFunctions<any>>

interface ReadAndWriteComputed<T>
  extends ko.ComputedFunctions<T>, IfOurs<KnockoutSubscribable<T>>, Pick<KnockoutObservable<T>, AddedToObservable> {
  (): T
  (value: T): any
}

interface OtherBindings {
  (): any
  get(name: string): any
  has(name: string): boolean
}

interface ContextMembers {
  [name: string]: any
  $data: any
  $rawData: any
  $index?: ko.Observable<number>
  $parent?: any
  $parents: any[]
  $parentContext?: ko.BindingContext
  $root: any
  $component?: any
  extend(members: any): ko.BindingContext
  createChildContext(data: any, aliasOrOptions?: any, extend?: any): ko.BindingContext
}

type Hook<E, V, VM, Result> = (
  element: E, valueAccessor: () => V, allBindings: ko.AllBindings, viewModel: VM, context: ko.BindingContext,
) => Result

interface Handler<E, V, VM> extends ko.BindingHandler<V> {
  [name: string]: any
  init?: Hook<E, V, VM, void | ko.BindingHandlerControlsDescendant>
  update?: Hook<E, V, VM, void>
  preprocess?(value: string | undefined, name: string, add: ko.BindingHandlerAddBinding): string | undefined | void
}

interface MakeObservable {
  <T>(value: T): ko.Observable<T>
  <T = any>(value: null): ko.Observable<T | null>
  <T = any>(): ko.Observable<T | undefined>
  fn: ko.ObservableFunctions
}

interface MakeArray {
  <T = any>(items?: T[] | null): ko.ObservableArray<T>
  fn: ko.ObservableArrayFunctions
}

interface MakeComputed {
  <T>(read: () => T, owner?: any, options?: KnockoutComputedOptions<T>): KnockoutComputed<T>
  <T>(options: KnockoutComputedDefine<T>, owner?: any): KnockoutComputed<T>
  fn: ko.ComputedFunctions
}

// The namespaces inherit from these interfaces, so to look at one too soon is a circle. Hence the lists of names, in
// place of `keyof`, and the conditional type, whose branch is not read until it is needed.
type Member<Name> = Name extends KoName ? (typeof ko)[Name] : never
type Members<Part, Name extends string> = { [Each in Name]: Member<Part>[Each & keyof Member<Part>] }

type KoName =
  | 'applyBindingAccessorsToNode' | 'applyBindings' | 'applyBindingsToDescendants' | 'applyBindingsToNode'
  | 'bindingEvent' | 'bindingHandlers' | 'bindingProvider' | 'cleanNode' | 'components' | 'computed' | 'computedContext'
  | 'contextFor' | 'dataFor' | 'expressionRewriting' | 'extenders' | 'getBindingHandler' | 'ignoreDependencies'
  | 'isComputed' | 'isObservable' | 'isObservableArray' | 'isPureComputed' | 'isSubscribable' | 'isWritableObservable'
  | 'isWriteableObservable' | 'jqueryTmplTemplateEngine' | 'memoization' | 'nativeTemplateEngine' | 'observable'
  | 'observableArray' | 'onError' | 'options' | 'pureComputed' | 'removeNode' | 'renderTemplate' | 'selectExtensions'
  | 'setTemplateEngine' | 'subscribable' | 'tasks' | 'templateEngine' | 'templateSources' | 'toJS' | 'toJSON'
  | 'unwrap' | 'utils' | 'version' | 'virtualElements' | 'when'

type ComponentsName =
  | 'clearCachedDefinition' | 'defaultLoader' | 'get' | 'getComponentNameForNode' | 'isRegistered' | 'loaders'
  | 'register' | 'unregister'

type MemoizationName = 'memoize' | 'parseMemoText' | 'unmemoize' | 'unmemoizeDomNodeAndDescendants'

type UtilsName =
  | 'addOrRemoveItem' | 'arrayFilter' | 'arrayFirst' | 'arrayForEach' | 'arrayGetDistinctValues' | 'arrayIndexOf'
  | 'arrayMap' | 'arrayPushAll' | 'arrayRemoveItem' | 'compareArrays' | 'domData' | 'domNodeDisposal' | 'extend'
  | 'fieldsIncludedWithJsonPost' | 'getFormFields' | 'objectForEach' | 'parseHtmlFragment' | 'parseJson'
  | 'peekObservable' | 'postJson' | 'range' | 'registerEventHandler' | 'setHtml' | 'setTextContent' | 'stringifyJson'
  | 'toggleDomNodeCssClass' | 'triggerEvent' | 'unwrapObservable'

type VirtualElementsName =
  | 'allowedBindings' | 'childNodes' | 'emptyNode' | 'firstChild' | 'insertAfter' | 'nextSibling' | 'prepend'
  | 'setDomNodeChildren'
