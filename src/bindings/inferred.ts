// Types that nobody needs to write, but that TypeScript may infer, and must then name in a library's declarations.
export type { NodeBindingResult } from './apply.js'
export type { BindingSource } from './bind-node.js'
export type { ClassHandler } from './classes/handler.js'
export type { TwoWayAccessor } from './classes/two-way-accessor.js'
export type { ApplyBindings } from './completion.js'
export type { DefinitionCallback } from './components/definitions.js'
export type {
  CreateViewModel, RequireConfig, TemplateConfig, ViewModel, ViewModelConfig, ViewModelParams,
} from './components/types.js'
export type { ExtendContext } from './context.js'
export type { Rendered as RenderedView } from './jsx/namespace.js'
export type { ParseOptions, Provider as DefaultBindingProvider } from './providers/binding-provider.js'
export type { Engine as BaseTemplateEngine, NativeEngine as DefaultTemplateEngine } from './templates/engine.js'
export type { RenderMode, TemplateName } from './templates/render.js'
export type {
  AnonymousSource as AnonymousTemplateSource,
  ElementSource as ElementTemplateSource,
} from './templates/sources.js'
export type { AddBinding, BindingHandler as BindingHandlerObject } from './types.js'
