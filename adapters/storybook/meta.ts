import { registeredTag } from '../../src/view/params/definition.js'
import type { ParamSpecs } from '../../src/view/params/specs.js'
import { listenersOf } from '../../src/view/params/listeners.js'
import { type ArgType, argTypesOf } from './arg-types.js'
import { createRender, type Render } from './render.js'

export interface StoryMeta {
  /** The tag. */
  component: string
  render: Render
  /** A control for each prop, and an action for each event. */
  argTypes: Record<string, ArgType>
}

/**
 * What the default export of a CSF 3 file needs for an element; spread it there.
 * A class that is not registered yet is registered as `tag`.
 */
export function meta(type: CustomElementConstructor & { readonly params: ParamSpecs }, tag?: string): StoryMeta {
  if (!type?.params) throw TypeError('elko: meta needs the class that defineElement or elementClass returns')
  const registry = globalThis.customElements as CustomElementRegistry | undefined
  const component = tag ?? registry?.getName?.(type) ?? registeredTag(type)
  if (!component) throw TypeError('elko: meta needs a registered element class, or its tag as a second argument')
  // A registry takes each class only once.
  if (registry && !registry.get(component)) {
    registry.define(component, registry.getName?.(type) ? class extends type {} : type)
  }
  const isFormControl = 'formAssociated' in type
  const formAttributes =
    isFormControl ? ['name', 'disabled', ...('required' in type.prototype ? ['required'] : ['type', 'value'])] : []
  return {
    component,
    render: createRender(component, listenersOf(type.params, isFormControl)),
    argTypes: argTypesOf(type.params, formAttributes),
  }
}
