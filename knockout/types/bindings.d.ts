import { type AddedTo, type IfOurs, membersOf } from './merging.js'
import ko = require('./index.js')

declare module './index.js' {
  type BindingAccessors = { [name: string]: Function }

  interface AllBindings extends IfOurs<KnockoutAllBindingsAccessor> {
    (): any
    get(name: string): any
    get<T>(name: string): T
    has(name: string): boolean
  }

  type BindingHandlerControlsDescendant = { controlsDescendantBindings: boolean }
  type BindingHandlerAddBinding = (name: string, value: any) => void

  interface BindingHandler<T = any> {
    /** The bindings on the same element that must be applied before this one. */
    after?: string[]
    init?: Hook<T, void | BindingHandlerControlsDescendant>
    update?: Hook<T, void>
    preprocess?: (value: string | undefined, name: string, add: BindingHandlerAddBinding) => string | undefined | void
    options?: any
  }

  interface BindingHandlers extends AddedTo<KnockoutBindingHandlers, keyof OwnHooks>, BuiltInHandlers {
    [name: string]: BindingHandler
  }
  const bindingHandlers: BindingHandlers
  function getBindingHandler(name: string): BindingHandler

  type BindingContextExtendCallback<T = any> =
    (context: BindingContext<T>, parent: BindingContext<T> | null, data: T) => void

  interface BindingChildContextOptions<T = any> {
    as?: string
    extend?: BindingContextExtendCallback<T>
    noChildContext?: boolean
  }

  interface BindingContext<T = any> extends IfOurs<KnockoutBindingContext> {
    [name: string]: any
    ko: any
    $data: T
    $rawData: T | Observable<T>
    $index?: Observable<number>
    $parent?: any
    $parents: any[]
    $parentContext?: BindingContext<any>
    $root: any
    $component?: any
    extend(members: object): BindingContext<T>
    extend(members: (context: BindingContext<T>) => object): BindingContext<T>
    /** `data` may also be an observable of it, or a function that reads it. */
    createChildContext<Data>(
      data: any, alias?: string, extend?: BindingContextExtendCallback<Data>,
    ): BindingContext<Data>
    createChildContext<Data>(data: any, options: BindingChildContextOptions<Data>): BindingContext<Data>
  }

  function applyBindings<T = any>(model?: T | BindingContext<T>): void
  function applyBindings<T = any>(
    model: T | BindingContext<T>, root: Node | null | undefined, extend?: BindingContextExtendCallback<T>,
  ): void
  function applyBindingsToDescendants<T = any>(model: T | BindingContext<T>, root?: Node): void
  function applyBindingsToNode<T = any>(
    node: Node, bindings: object | (() => object), model?: T | BindingContext<T>,
  ): void
  function applyBindingAccessorsToNode<T = any>(
    node: Node, bindings: BindingAccessors | (() => BindingAccessors), model?: T | BindingContext<T>,
  ): void
  function contextFor<T = any>(node: Node): BindingContext<T>
  function dataFor<T = any>(node: Node): T
  function cleanNode(node: Node): Node
  function removeNode(node: Node): void

  namespace bindingEvent {
    function subscribe(
      node: Node, event: 'childrenComplete' | 'descendantsComplete', listener: (node: Node) => void, target?: any,
    ): Subscription
    function startPossiblyAsyncContentBinding(node: Element, context: BindingContext): BindingContext
  }

  interface BindingOptions {
    bindingParams?: boolean
    valueAccessors?: boolean
  }

  interface IBindingProvider {
    nodeHasBindings(node: Node): boolean
    getBindingAccessors(node: Node, context: BindingContext<any>): BindingAccessors
    getBindings?(node: Node, context: BindingContext<any>): object
    preprocessNode?(node: Node): Node[] | undefined
  }

  class bindingProvider implements IBindingProvider {
    static instance: IBindingProvider
    nodeHasBindings(node: Node): boolean
    getBindingAccessors(node: Node, context: BindingContext<any>): BindingAccessors
    getBindings(node: Node, context: BindingContext<any>): object
    getBindingsString(node: Node, context?: BindingContext<any>): string
    parseBindingsString(source: string, context: BindingContext<any>, node: Node): object
    parseBindingsString(
      source: string, context: BindingContext<any>, node: Node, options: BindingOptions,
    ): object | BindingAccessors
  }

  namespace expressionRewriting {
    interface KeyValue {
      key?: string
      value?: string
      unknown?: string
    }
    interface TwoWayBindings {
      [name: string]: boolean | string
    }
    const bindingRewriteValidators: any[]
    const _twoWayBindings: TwoWayBindings
    function parseObjectLiteral(source: string): KeyValue[]
    function preProcessBindings(source: string, options?: BindingOptions): string
    function preProcessBindings(pairs: KeyValue[], options?: BindingOptions): string
  }

  namespace selectExtensions {
    function readValue(element: HTMLElement): any
    function writeValue(element: HTMLElement, value?: any, allowUnset?: boolean): void
  }

  /** The bindings that may be written in a comment. */
  interface VirtualElementsAllowedBindings
    extends Record<'component' | 'foreach' | 'if' | 'ifnot' | 'let' | 'template' | 'text' | 'using' | 'with', boolean> {
    [name: string]: boolean
  }

  // @ts-ignore -- see `membersOf`
  class virtualElements extends membersOf.KnockoutVirtualElements {}
  namespace virtualElements {
    const allowedBindings: VirtualElementsAllowedBindings
    function childNodes(parent: Node): Node[]
    function firstChild(parent: Node): Node
    function nextSibling(node: Node): Node
    function emptyNode(parent: Node): void
    function prepend(parent: Node, child: Node): void
    function insertAfter(parent: Node, child: Node, previous: Node): void
    function setDomNodeChildren(parent: Node, children: Node[]): void
  }
}

type Hook<T, Result> = (
  element: any, valueAccessor: () => T, allBindings: ko.AllBindings, viewModel: any, context: ko.BindingContext<any>,
) => Result

// Handlers call the built-in ones, with only the arguments that those use or with all of them.
type Value<T = any> = () => ko.MaybeSubscribable<T>
type Takes<T, Target, Result = void> = (element: Target, valueAccessor: Value<T>, ...unused: any[]) => Result
type TakesOthers<T, Target> = (
  element: Target, valueAccessor: Value<T>, allBindings: ko.AllBindings, ...unused: any[]
) => void
type TakesAll<T, Target, Result = void> = (
  element: Target, valueAccessor: Value<T>, allBindings: ko.AllBindings, viewModel: any, context: ko.BindingContext,
) => Result
type TakesListener = (
  element: HTMLElement, valueAccessor: () => Function, allBindings: ko.AllBindings, viewModel: any,
  context: ko.BindingContext,
) => void
type Controls = ko.BindingHandlerControlsDescendant

// In @types/knockout, each of them may have any hook.
type BuiltInHandlers = { [Name in keyof OwnHooks]: OwnHooks[Name] & Omit<ko.BindingHandler, keyof OwnHooks[Name]> }

type OwnHooks = {
  attr: { update: Takes<object, HTMLElement> }
  checked: { after: string[], init: TakesOthers<any, HTMLElement> }
  checkedValue: { update: Takes<any, HTMLElement> }
  class: { update: Takes<string, HTMLElement> }
  click: { init: TakesListener }
  component: { init: TakesAll<{ name: any, params: any }, Node, Controls> }
  css: { update: Takes<string | object, HTMLElement> }
  disable: { update: Takes<any, HTMLElement> }
  enable: { update: Takes<any, HTMLElement> }
  event: { init: TakesAll<object, HTMLElement> }
  foreach: { init: TakesAll<any, Node, Controls> }
  hasFocus: { init: TakesOthers<any, HTMLElement>, update: Takes<any, HTMLElement> }
  hasfocus: { init: TakesOthers<any, HTMLElement>, update: Takes<any, HTMLElement> }
  hidden: { update: Takes<any, HTMLElement> }
  html: { init(...unused: any[]): Controls, update: Takes<string, Node> }
  if: { init: TakesAll<any, Node, Controls> }
  ifnot: { init: TakesAll<any, Node, Controls> }
  let: { init: TakesAll<object, Node, Controls> }
  options: { init(element: HTMLElement, ...unused: any[]): Controls, update: TakesOthers<any, HTMLElement> }
  selectedOptions: { after: string[], init: TakesOthers<any, HTMLElement>, update: Takes<any, HTMLElement> }
  style: { update: Takes<object, HTMLElement> }
  submit: { init: TakesListener }
  template: {
    init: Takes<string | ko.BindingTemplateOptions, Node, Controls>
    update: TakesAll<string | ko.BindingTemplateOptions, Node>
  }
  text: { init(...unused: any[]): Controls, update: Takes<string, Node> }
  textInput: { init: TakesOthers<string, HTMLElement> }
  textinput: { preprocess(value: string | undefined, name: string, add: ko.BindingHandlerAddBinding): void }
  uniqueName: { init(element: HTMLElement, valueAccessor: () => boolean, ...unused: any[]): void }
  using: { init: TakesAll<any, Node, Controls> }
  value: { after: string[], init: TakesOthers<any, HTMLElement>, update(...args: any[]): void }
  visible: { update: Takes<any, HTMLElement> }
  with: { init: TakesAll<any, Node, Controls> }
}
