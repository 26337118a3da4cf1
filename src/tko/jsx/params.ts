// The attributes of a registered component's tag are its params.
import { components } from '../../bindings/components/components.js'
import { DEV } from '../../reactive/dev.js'
import type { Owner } from '../../reactive/kernel/owner.js'
import { within } from '../../reactive/kernel/scope.js'
import { warn } from '../../reactive/warn.js'
import type { Props } from '../../view/description.js'
import { isInline } from '../../view/inline.js'
import { KO_NAME } from '../../view/ko-strings.js'
import { serverRegistry } from '../../view/params/definition.js'
import { isTko } from '../mode.js'
import { takesStringsAsValues } from './strings.js'
import { CHILDREN_ATTRIBUTE } from './trees.js'

const ELEMENT_ONLY = /^(children|data-bind)$|^(on|attr|prop):/
const PARAM_AND_ATTRIBUTE = /^(id|class|style|slot|part|role|hidden)$|^(data|aria)-/

export function isCustomElement(tag: string): boolean {
  return !!(globalThis.customElements ?? serverRegistry).get(tag)
}

export function isComponent(tag: string): boolean {
  if (!components.isRegistered(tag) || isCustomElement(tag)) return false
  if (tag.includes('-')) return true
  return !!globalThis.document && !!components.getComponentNameForNode(document.createElement(tag))
}

/** Whether a prop of a component's tag applies to the element, whether or not it is a param too. */
export function appliesToElement(name: string, value: unknown): boolean {
  if (name === 'ref') return typeof value === 'function' && !isTko
  return ELEMENT_ONLY.test(name) || PARAM_AND_ATTRIBUTE.test(name)
}

/** Whether the tag has Knockout's `params="…"`, which is code. */
export function hasParamsText(props: Props, owner: Owner | undefined): boolean {
  return typeof props.params === 'string' && !takesStringsAsValues(owner)
}

export function paramsOf(tag: string, props: Props, owner: Owner | undefined): Props {
  const params: Props = {}
  for (const [name, value] of Object.entries(props)) {
    if (ELEMENT_ONLY.test(name) || name.startsWith('ko-') || (KO_NAME.test(name) && value === undefined)) continue
    // The compiler cannot tell this tag from an element's, and makes its attributes live.
    params[name] = isTko && isInline(value) ? within(undefined, owner, value) : value
  }
  if (CHILDREN_ATTRIBUTE in props) params.children = props[CHILDREN_ATTRIBUTE]
  // It may well be the content, which a model that copies all its params does not expect among them.
  else if ('children' in props) Object.defineProperty(params, 'children', { value: props.children, writable: true })
  if (DEV && params.params) {
    warn(`<${tag} params={{…}}> gives the component one param, named "params". Write each param as an attribute`)
  }
  return params
}
