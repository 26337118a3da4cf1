// What can be wrong with a definition. The compiler applies these to what it can see, and an element to the rest.
import { flattenStyles, type Styles } from '../styles.js'
import { CREATE_PARAM, propsOf } from './definition.js'
import type { ParamSpecs } from './specs.js'

/** Members that elko, or a host framework, needs to be what they are. Listed, so that a server refuses them too. */
const RESERVED = /^(channels|observables|constructor|then|\w+edCallback|remove|style|class(Name|List)?|children|slot)$/
/** Built-in members that an element can redefine and still work. */
const REPLACEABLE =
  /^(title|lang|dir|id|role|prefix|hidden|inert|translate|draggable|spellcheck|auto\w+|popover|\w+Popover|inputMode|tabIndex|focus|blur|click|animate|scroll\w*|aria\w+|before|after)$/

/** `label` is the tag in brackets, or `elementClass`. */
export function refuse(label: string, problem: string): never {
  throw TypeError(`elko: ${label}: ${problem}`)
}

export function checkComponent(label: string, component: unknown): void {
  if (typeof component !== 'function') refuse(label, 'the options must be followed by a component')
}

export function checkStyles(label: string, styles: Styles | undefined): void {
  for (const style of flattenStyles(styles)) {
    const isStyle = typeof style === 'string' || 'cssText' in Object(style) || 'cssRules' in Object(style)
    if (!isStyle) refuse(label, 'styles must be css results, strings or style sheets')
  }
}

export function checkForm(label: string, form: unknown): void {
  if (form && typeof form !== 'function') refuse(label, "form takes formControl('<prop name>')")
}

/** `builtIn` has the members of a built-in element. */
export function checkParams(label: string, params: ParamSpecs, builtIn: object): void {
  for (const [name, spec] of Object.entries(params)) {
    const isParam = /^(prop|command|query|event)$/.test(spec?.kind)
    if (!isParam) refuse(label, `the param "${name}" is not a prop, a command(), a query() or an event()`)
    const isOthersQuery = spec.kind === 'query' && !(CREATE_PARAM in spec)
    if (isOthersQuery) refuse(label, `"${name}" needs query() from this copy of elko`)
    const isTaken = RESERVED.test(name) || (name in builtIn && !REPLACEABLE.test(name))
    // An event adds no member to the element.
    if (isTaken && spec.kind !== 'event') refuse(label, `a param named "${name}" would break the element`)
  }
  const attributes = new Set<unknown>()
  for (const { _attribute: attribute, _spec: spec } of propsOf(params)) {
    if (attributes.has(attribute)) refuse(label, `two props use the attribute "${spec.options.attribute ?? attribute}"`)
    if (attribute) attributes.add(attribute)
  }
}
