import type { DefinitionCallback } from '../components/definitions.js'
import type { BindingContext } from './context.js'
import type { BindingAccessors, BindingHandler, IBindingProvider } from './types.js'

/** May put other nodes in the place of `node`. */
export type Preprocess = (node: Node) => unknown

/** Takes part in the rendering of one list. */
export interface RowFollower {
  _extend(row: BindingContext): void
  /** Must call `show`, which brings the rows into step with `items`. */
  _update(items: readonly unknown[], show: () => void): void
}

/** Where TKO's layer joins the engine. One that returns nothing leaves Knockout's behaviour as it is. */
interface Hooks {
  _findHandler?(name: string, bindings: BindingAccessors, context: BindingContext): BindingHandler | undefined
  _isDeclined?(provider: IBindingProvider, node: Node, context: BindingContext): boolean | undefined
  _regroup?(bindings: BindingAccessors): BindingAccessors | undefined
  /** Adds to what the default provider found. */
  _addBindings?(found: BindingAccessors | null, node: Node, context: BindingContext): BindingAccessors | undefined
  _preprocessor?(ofProvider: Preprocess | undefined, context: BindingContext): Preprocess | undefined
  /** Stands in for a binding's handler while its text is preprocessed. */
  _preprocessingHandler?(name: string): BindingHandler | undefined
  /** Rewrites a whole binding string before it is parsed. */
  _preparse?(text: string): string
  /** Tells apart the meanings that one binding string has had. */
  _cacheKey?(text: string): string
  /** Takes the error of a binding, if it returns true. The rest is then still bound. */
  _takeError?(error: unknown, node: Node, context: BindingContext, name?: string): boolean
  _awaitDefinition?(element: Node, show: DefinitionCallback): DefinitionCallback
  /** Fills a component whose definition has no template, from its view model or else from its `children`. */
  _showOwnTemplate?(name: string, model: unknown, element: Node, children: Node[]): { dispose(): void }
  /** Whether the element that is defined under a component's name renders that component itself. */
  _rendersItself?(name: string): boolean
  /** Whether `node` has a view model of its own, so that an enclosing `applyBindings` passes over it. */
  _isSelfContained?(node: Node): boolean
  _followRows?(container: Node, list: unknown, context: BindingContext): RowFollower
  _clean?(node: Node): void
  /** Chooses the jQuery to use, if any, given the page's. */
  _chooseJQuery?<JQuery>(ofPage: JQuery | undefined): JQuery | undefined
}

// With no prototype, a bundler can tell that a hook which nothing sets is missing, and drop its calls.
export const hooks = { __proto__: null } as Hooks
