import { components } from '../bindings/components/components.js'
import type { ComponentInfo, RequireConfig, TemplateConfig } from '../bindings/components/types.js'
import { isDescription, type Description } from '../view/description.js'
import { adoptFields } from './hidden.js'

type Class = new (...values: never[]) => object
type Template = TemplateConfig | RequireConfig | Description
type Options = Record<string, unknown> & { synchronous?: boolean }
type ComponentDecorator = (type: Class, context?: ClassDecoratorContext) => void

function isOptions(value: unknown): value is Options {
  const isPlain = !!value && Object.getPrototypeOf(value) === Object.prototype
  return isPlain && !isDescription(value) && !('element' in (value as object)) && !('require' in (value as object))
}

/** Registers the class as a view model. It is constructed with the params, the element and the nodes inside that. */
export function component(name: string, options?: Options): ComponentDecorator
export function component(name: string, template: Template, options?: Options): ComponentDecorator
/** The styles are ignored: they are there for a bundler to find. */
export function component(name: string, template: Template, styles: unknown, options?: Options): ComponentDecorator
export function component(name: string, ...rest: unknown[]): ComponentDecorator {
  if (!name || typeof name !== 'string') throw TypeError('elko: @component needs a name, as in @component("x-card", …)')
  const options = isOptions(rest.at(-1)) ? (rest.pop() as Options) : undefined

  const register = (type: Class): void => {
    const createViewModel = (params: unknown, { element, templateNodes }: ComponentInfo): object => {
      const model = Reflect.construct(type, [params, element, templateNodes])
      adoptFields(model)
      // With no template here, the instance may have its own.
      if (!rest[0] && !('template' in model)) Object.defineProperty(model, 'template', { value: '<!---->' })
      return model
    }
    components.register(name, { viewModel: { createViewModel }, template: rest[0], synchronous: true, ...options })
  }
  return (type, context) => {
    if (!context) return register(type)
    // Later, so that it is the class as the other decorators leave it.
    context.addInitializer(function () {
      register(this as unknown as Class)
    })
  }
}
