import { membersOf } from './merging.js'

declare module './index.js' {
  // @ts-ignore -- see `membersOf`
  class utils extends membersOf.KnockoutUtils {}

  namespace utils {
    function addOrRemoveItem<T = any>(array: MaybeObservableArray<T>, item: T, isIncluded?: boolean): T[]
    function arrayFilter<T = any>(array: T[], matches: (item: T, index: number) => boolean, target?: any): T[]
    function arrayFirst<T = any>(array: T[], matches: (item: T, index: number) => boolean, target?: any): T
    function arrayForEach<T = any>(array: T[], visit: (item: T, index: number) => void, target?: any): void
    function arrayGetDistinctValues<T = any>(array: T[]): T[]
    function arrayIndexOf<T = any>(array: MaybeObservableArray<T>, item: T): number
    function arrayMap<T = any, U = any>(array: T[], map: (item: T, index: number) => U, target?: any): U[]
    function arrayPushAll<T = any>(array: MaybeObservableArray<T>, items: T[]): T[]
    function arrayRemoveItem<T = any>(array: MaybeObservableArray<T>, item: T): void
    function range(first: MaybeSubscribable<number>, last: MaybeSubscribable<number>): number[]

    interface ArrayChange<T = any> {
      status: 'added' | 'deleted' | 'retained'
      value: T
      index: number
      /** Where the item is in the other array. */
      moved?: number
    }
    type ArrayChanges<T = any> = ArrayChange<T>[]
    interface CompareArraysOptions {
      dontLimitMoves?: boolean
      sparse?: boolean
    }
    function compareArrays<T = any>(before: T[], after: T[]): ArrayChanges<T>
    function compareArrays<T = any>(before: T[], after: T[], dontLimitMoves: boolean): ArrayChanges<T>
    function compareArrays<T = any>(before: T[], after: T[], options: CompareArraysOptions): ArrayChanges<T>

    function extend<T = any, U = any>(target: T, source: U): T & U
    function objectForEach(object: object, visit: (key: string, value: any) => void): void
    function objectForEach<T = any>(object: { [key: string]: T }, visit: (key: string, value: T) => void): void
    function peekObservable<T = any>(value: MaybeSubscribable<T>): T
    function unwrapObservable<T = any>(value: MaybeSubscribable<T>): T

    interface PostJsonOptions {
      params?: object
      includeFields?: string[]
      submitter?: (form: HTMLFormElement) => void
    }
    const fieldsIncludedWithJsonPost: (string | RegExp)[]
    function getFormFields(form: HTMLFormElement, name: string | RegExp): any[]
    function parseJson(json: string): any
    function parseJson<T = any>(json: string): T
    function postJson(to: string | HTMLFormElement, data: MaybeSubscribable<object>, options?: PostJsonOptions): void
    function stringifyJson(data: MaybeSubscribable<any>, replacer?: Function, space?: string | number): string

    function parseHtmlFragment(markup: string, owner?: Document): Node[]
    function registerEventHandler(element: Element, type: string, listener: EventListener): void
    function setHtml(node: Node, markup: MaybeSubscribable<string>): void
    function setTextContent(node: Node, text: MaybeSubscribable<string>): void
    function toggleDomNodeCssClass(element: Element, names: string, isOn?: boolean): void
    function triggerEvent(element: Element, type: string): void

    type MappingFunction<T = any> = (item: T, index: number, nodes: Node[]) => Node[]
    type MappingAfterAddFunction<T = any> = (item: T, nodes: Node[], index: Observable<number>) => Node[]
    type MappingHookFunction<T = any> = (nodes: Node[], index: number, item: T) => void
    interface MappingOptions<T = any> {
      afterAdd?: MappingHookFunction<T>
      afterMove?: MappingHookFunction<T>
      afterRemove?: MappingHookFunction<T>
      beforeMove?: MappingHookFunction<T>
      beforeRemove?: MappingHookFunction<T>
      dontLimitMoves?: boolean
    }
    function setDomNodeChildrenFromArrayMapping<T = any>(
      parent: Node, items: T[], map: MappingFunction<T>, options?: MappingOptions<T>,
      added?: MappingAfterAddFunction<T>,
    ): void

    namespace domData {
      function get<T = any>(node: Node, key: string): T
      function set<T = any>(node: Node, key: string, value: T): void
      function clear(node: Node): boolean
    }

    namespace domNodeDisposal {
      function addDisposeCallback(node: Node, callback: (node: Node) => void): void
      function removeDisposeCallback(node: Node, callback: (node: Node) => void): void
      function cleanExternalData(node: Node): void
    }
  }
}
