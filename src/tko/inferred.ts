// Types that nobody needs to write, but that TypeScript may infer, and must then name in a library's declarations.
export type { NodeBindingResult } from '../bindings/engine/apply.js'
export type { BindingSource } from '../bindings/engine/bind-node.js'
export type { ClassHandler } from './classes/handler.js'
export type { TwoWayAccessor } from './classes/two-way-accessor.js'
export type { ApplyBindings } from './engine/completion.js'
export type { DefinitionCallback } from '../bindings/components/definitions.js'
export type {
  CreateViewModel, RequireConfig, TemplateConfig, ViewModel, ViewModelConfig, ViewModelParams,
} from '../bindings/components/types.js'
export type { ExtendContext } from '../bindings/engine/context.js'
export type { Rendered as RenderedView } from './jsx/namespace.js'
export type { ParseOptions, Provider as DefaultBindingProvider } from '../bindings/providers/binding-provider.js'
export type { Engine as BaseTemplateEngine, NativeEngine as DefaultTemplateEngine } from '../bindings/templates/engine.js'
export type { RenderMode, TemplateName } from '../bindings/templates/render.js'
export type {
  AnonymousSource as AnonymousTemplateSource,
  ElementSource as ElementTemplateSource,
} from '../bindings/templates/sources.js'
export type { AddBinding, BindingHandler as BindingHandlerObject } from '../bindings/engine/types.js'
