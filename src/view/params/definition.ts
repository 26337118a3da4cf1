import { kebabCase } from '../attributes.js'
import type { AnyComponent } from '../description.js'
import { flattenStyles, type Styles } from '../styles.js'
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
  _takesCommands: boolean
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

/** Members that elko, or a host framework, needs to be what they are. Listed, so that a server refuses them too. */
const RESERVED = /^(channels|observables|constructor|then|\w+edCallback|remove|style|class(Name|List)?|children|slot)$/
/** Built-in members that an element can redefine and still work. */
const REPLACEABLE =
  /^(title|lang|dir|id|role|prefix|hidden|inert|translate|draggable|spellcheck|auto\w+|popover|\w+Popover|inputMode|tabIndex|focus|blur|click|animate|scroll\w*|aria\w+|before|after)$/

export function define(label: string, options: ElementOptions, component: AnyComponent): Definition {
  const refuse = (problem: string): never => {
    throw TypeError(`elko: ${label}: ${problem}`)
  }
  if (typeof component !== 'function') refuse('the options must be followed by a component')
  if (
    flattenStyles(options.styles).some(
      (style) => typeof style !== 'string' && !('cssText' in style || 'cssRules' in style),
    )
  ) {
    refuse('styles must be css results, strings or style sheets')
  }
  if (options.form && typeof options.form !== 'function') refuse("form takes formControl('<prop name>')")
  const { params = {}, shadow = 'open' } = options
  const props: PropDefinition[] = []
  for (const [name, spec] of Object.entries(params)) {
    if (!spec?.kind) refuse(`the param "${name}" is not a prop, a command(), a query() or an event()`)
    // eslint-disable-next-line no-restricted-globals -- only where there is one
    const isBuiltIn = name in (globalThis.HTMLElement ?? Object).prototype && !REPLACEABLE.test(name)
    // An event adds no member to the element.
    if (spec.kind !== 'event' && (isBuiltIn || RESERVED.test(name)))
      refuse(`a param named "${name}" would break the element`)
    if (spec.kind === 'prop') {
      const { attribute = kebabCase(name) } = spec.options
      const lowerCased = attribute && attribute.toLowerCase()
      if (lowerCased && props.some((prop) => prop._attribute === lowerCased))
        refuse(`two props use the attribute "${attribute}"`)
      props.push({ _name: name, _spec: spec, _attribute: lowerCased })
    }
  }
  const init = shadow && { mode: 'open' as const, ...(typeof shadow === 'string' ? { mode: shadow } : shadow) }
  const takesCommands = Object.values(params).some((spec) => spec.kind === 'command')
  return {
    _options: options,
    _params: params,
    _props: props,
    _takesCommands: takesCommands,
    _shadow: init,
    _component: component,
  }
}
