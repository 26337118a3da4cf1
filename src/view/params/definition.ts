import { kebabCase } from '../attributes.js'
import type { AnyComponent } from '../description.js'
import type { Styles } from '../styles.js'
import type { FormRole } from './form-values.js'
import type { ParamSpecs, Prop } from './specs.js'

export interface ElementOptions<Specs extends ParamSpecs = ParamSpecs> {
  /** Props, commands and events, by name. */
  params?: Specs
  styles?: Styles
  /** `false` renders into the element itself. The default is `'open'`. */
  shadow?: ShadowRootMode | Partial<ShadowRootInit> | false
  /** Makes it a form control: `formControl(name)`, `formRadio()` or `formButton()`. */
  form?: FormControl<NoInfer<Specs>>
}

/** What `formControl` returns. It is a function so that TypeScript infers `params` before it types the call. */
export type FormControl<Specs extends ParamSpecs = ParamSpecs> = (
  type: CustomElementConstructor,
  params: Specs,
) => CustomElementConstructor

/** On a `query()`: what makes an element's param, so that only its users pay for it. Each copy of elko has its own. */
export const CREATE_PARAM = /* @__PURE__ */ Symbol()

export interface PropDefinition {
  _name: string
  _spec: Prop
  _attribute: string | false
}

/** An element's options, checked and arranged. A browser and a server both work from this. */
export interface Definition {
  _options: ElementOptions
  _params: ParamSpecs
  _props: PropDefinition[]
  _shadow: ShadowRootInit | false
  _component: AnyComponent
  _formRole?: FormRole
}

export type DefinedClass = CustomElementConstructor & { _definition: Definition }

/** This copy's element classes by tag. A server has no other registry. */
export const serverRegistry = new Map<string, DefinedClass>()

/** The tag under which this copy has defined `type`, if it has. */
export function registeredTag(type: unknown): string | undefined {
  for (const [tag, each] of serverRegistry) if (each === type) return tag
  return undefined
}

export function propsOf(params: ParamSpecs): PropDefinition[] {
  return Object.entries(params).flatMap(([name, spec]) => {
    if (spec.kind !== 'prop') return []
    const { attribute = kebabCase(name) } = spec.options
    return { _name: name, _spec: spec, _attribute: attribute && attribute.toLowerCase() }
  })
}

export function define(options: ElementOptions, component: AnyComponent): Definition {
  const { params = {}, shadow = 'open' } = options
  return {
    _options: options,
    _params: params,
    _props: propsOf(params),
    _shadow: shadow && { mode: 'open', ...(typeof shadow === 'string' ? { mode: shadow } : shadow) },
    _component: component,
  }
}
