import { membersOf } from './merging.js'

declare module './index.js' {
  // @ts-ignore -- see `membersOf`
  class components extends membersOf.KnockoutComponents {}

  namespace components {
    interface ViewModel {
      dispose?: () => void
      koDescendantsComplete?: (node: Node) => void
    }
    interface ViewModelParams {
      [name: string]: any
    }
    interface ComponentInfo {
      element: Node
      templateNodes: Node[]
    }
    type CreateViewModel = (params: ViewModelParams, info: ComponentInfo) => ViewModel

    interface ViewModelConstructor {
      new (params?: ViewModelParams): ViewModel
    }
    interface ViewModelFactory {
      createViewModel: CreateViewModel
    }
    interface ViewModelStatic {
      instance: any
    }
    interface TemplateElement {
      element: string | Node
    }
    /** Names an AMD module. */
    interface RequireConfig {
      require: string
    }
    type ViewModelConfig = ViewModelConstructor | ViewModelFactory | ViewModelStatic
    type TemplateConfig = string | Node[] | DocumentFragment | TemplateElement

    /** What is registered. */
    interface Config {
      require?: string
      viewModel?: any
      template?: any
      synchronous?: boolean
    }

    /** What the loaders make of a `Config`. */
    interface Component {
      template: Node[]
      createViewModel?: CreateViewModel
    }

    interface Loader {
      /** Give `done` null to pass. With `| null` in place of `any`, callers written for Knockout would not compile. */
      getConfig?(name: string, done: (config: any) => void): void
      loadComponent?(name: string, config: Config | object, done: (component: Component | null) => void): void
      loadTemplate?(name: string, config: any, done: (nodes: Node[] | null) => void): void
      loadViewModel?(name: string, config: any, done: (create: CreateViewModel | null) => void): void
    }

    interface DefaultLoader extends Loader {
      getConfig(name: string, done: (config: Config) => void): void
      loadComponent(name: string, config: Config, done: (component: Component) => void): void
      loadTemplate(name: string, config: TemplateConfig, done: (nodes: Node[]) => void): void
      loadViewModel(name: string, config: ViewModelConfig, done: (create: CreateViewModel) => void): void
    }

    const defaultLoader: DefaultLoader
    const loaders: Loader[]
    function register(name: string, config: Config | object): void
    function unregister(name: string): void
    function isRegistered(name: string): boolean
    function get(name: string, done: (component: Component, config: Config) => void): string
    function clearCachedDefinition(name: string): void
    function getComponentNameForNode(node: Node): string
  }
}
