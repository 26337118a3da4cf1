import type { BindingContext } from './context.js'

/** The other bindings on a node. Calling it gives all their values. */
export interface AllBindings {
  (): Record<string, unknown>
  get<T = unknown>(name: string): T
  has(name: string): boolean
}

export type BindingAccessors = Record<string, () => unknown>

export type AddBinding = (name: string, value?: string) => void

/** Reads a binding's value, or writes it when it is given one. In `dist/ko.js` it only reads. */
export interface TwoWayAccessor<T = unknown> {
  (value: unknown): void
  (): T
}

export interface BindingHandler<T = unknown, Target extends Node = HTMLElement> {
  /** The bindings that go first, when they are on the same node. */
  after?: string[]
  init?(
    element: Target,
    valueAccessor: TwoWayAccessor<T>,
    allBindings: AllBindings,
    viewModel: unknown,
    context: BindingContext,
  ): void | { controlsDescendantBindings: boolean }
  update?(
    element: Target,
    valueAccessor: TwoWayAccessor<T>,
    allBindings: AllBindings,
    viewModel: unknown,
    context: BindingContext,
  ): void
  /** Admits it to `<!-- ko -->` comments. */
  allowVirtualElements?: boolean
  /** Rewrites the text of the value before it is parsed. Returning nothing drops the binding. */
  preprocess?(value: string | undefined, name: string, addBinding: AddBinding): string | undefined | void
  /** For the handler's own settings. */
  options?: unknown
}

/** Stands for a handler that has only `init`. */
export type HandlerFunction = NonNullable<BindingHandler['init']>

type Having<Members extends keyof BindingHandler> = BindingHandler & Required<Pick<BindingHandler, Members>>

type BuiltInHandlers =
  & Record<'attr' | 'checkedValue' | 'class' | 'css' | 'disable' | 'enable' | 'hidden', Having<'update'>>
  & Record<'prop' | 'style' | 'visible', Having<'update'>>
  & Record<'checked' | 'click' | 'component' | 'event' | 'if' | 'ifnot' | 'let' | 'submit', Having<'init'>>
  & Record<'textInput' | 'uniqueName' | 'using' | 'with', Having<'init'>>
  & Record<'foreach' | 'hasFocus' | 'hasfocus' | 'html' | 'options' | 'selectedOptions', Having<'init' | 'update'>>
  & Record<'template' | 'text' | 'value', Having<'init' | 'update'>>

/** The handlers by name. Augment it to type your own. */
export interface BindingHandlers extends BuiltInHandlers {
  /** Registers one handler, or several by name. It is not in `dist/ko.js`. */
  set: BindingHandler & {
    (name: string, handler: BindingHandler | HandlerFunction): void
    (handlers: Record<string, BindingHandler | HandlerFunction>): void
  }
  /** Finds a handler by name, unless the page has a handler named `get`. It is not in `dist/ko.js`. */
  get get(): BindingHandler & ((name: string) => BindingHandler | undefined)
  set get(handler: BindingHandler)
  // The intersection lets a function be assigned, and the members of any handler be read.
  [name: string]: BindingHandler | (BindingHandler & HandlerFunction)
}

/** Tells the engine which bindings a node has. It needs one of `getBindingAccessors` and `getBindings`. */
export interface IBindingProvider {
  /** The kinds of node that it is asked about. Without this, all. */
  readonly FOR_NODE_TYPES?: readonly number[]
  /** @internal */
  _declines?(node: Node, context: BindingContext): boolean
  nodeHasBindings(node: Node): boolean
  getBindingAccessors?(node: Node, context: BindingContext): BindingAccessors | null | undefined
  getBindings?(node: Node, context: BindingContext): object | null | undefined
  /** May replace `node`, before any binding is read from it; it then returns the new nodes. */
  preprocessNode?(node: Node): Node[] | null | undefined | void
}
