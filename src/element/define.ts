import { warn } from '../reactive/warn.js'
import { define, type ElementOptions, serverRegistry } from '../view/params/definition.js'
import type { ParamSpecs } from '../view/params/specs.js'
import { createClass } from './create-class.js'
import type { ElementClass, ElementComponent } from './types.js'

type NoParams = Record<never, never>

/** Wraps a component in an element class, which is left for you to register. */
export function elementClass<Specs extends ParamSpecs = NoParams>(
  options: ElementOptions<Specs>,
  component: ElementComponent<NoInfer<Specs>>,
): ElementClass<Specs> {
  return createClass(define('elementClass', options, component)) as ElementClass<Specs>
}

/** Wraps a component in an element class, registers it as `tag`, and returns it. */
export function defineElement<Specs extends ParamSpecs = NoParams>(
  tag: string,
  options: ElementOptions<Specs>,
  component: ElementComponent<NoInfer<Specs>>,
): ElementClass<Specs> {
  const registry = globalThis.customElements as CustomElementRegistry | undefined
  let type = (registry ?? serverRegistry).get(tag)
  if (type) {
    warn(`<${tag}> is already defined; the first definition stays`)
  } else {
    type = createClass(define(`<${tag}>`, options, component))
    if (registry) registry.define(tag, type)
    else serverRegistry.set(tag, type)
  }
  return type as ElementClass<Specs>
}
