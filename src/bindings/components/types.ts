
export type ViewModelParams = Record<string, unknown>

export interface ComponentInfo {
  element: Node
  /** The nodes that were inside the element. */
  templateNodes: Node[]
}

export interface ViewModel {
  dispose?(): void
  koDescendantsComplete?(node: Node): void
}

export type CreateViewModel = { create(params: ViewModelParams, info: ComponentInfo): unknown }['create']

/** Names an AMD module that holds the real value. */
export interface RequireConfig {
  require: string
}

export type ViewModelConfig =
  | (new (params: never) => unknown)
  | ((params: never) => unknown)
  | { instance: unknown }
  | { createViewModel(params: never, info: ComponentInfo): unknown }
  | { viewModel: ViewModelConfig }

export type TemplateConfig = string | { toString(): string } | Node[] | DocumentFragment | { element: string | Node }

export interface ComponentConfig {
  require?: string
  viewModel?: ViewModelConfig | RequireConfig
  template?: TemplateConfig | RequireConfig
  /** Renders at once when it can, and not in a task. */
  synchronous?: boolean
}

/** What the loaders make of a config. */
export interface ComponentDefinition {
  template: Node[]
  createViewModel?: CreateViewModel
}

/** Each method answers through its callback. An answer of `null` passes the question to the next loader. */
export interface ComponentLoader {
  getConfig?(name: string, callback: (config: object | null) => void): void
  loadComponent?(name: string, config: ComponentConfig, callback: (loaded: ComponentDefinition | null) => void): void
  loadTemplate?(name: string, config: unknown, callback: (template: Node[] | null) => void): void
  loadViewModel?(name: string, config: unknown, callback: (create: CreateViewModel | null) => void): void
  /** Lets the methods return something, as an async function does. */
  suppressLoaderExceptions?: boolean
}
