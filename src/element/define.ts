import { useGeneralRules } from '../dom/general.js'
import { DEV } from '../reactive/dev.js'
import { warn } from '../reactive/warn.js'
import type { AnyComponent } from '../view/description.js'
import { define, type DefinedClass, type ElementOptions, type FormControl, serverRegistry } from '../view/params/definition.js'
import type { ParamSpecs } from '../view/params/specs.js'
import { upgradeAbroad } from './abroad.js'
import { createClass } from './create-class.js'
import type { FormButton, FormButtonMembers } from './form/button.js'
import type { FormControlMembers } from './form/control.js'
import { offerHotReplacement, replaceDefinition } from './hot.js'
import type { ElementClass, ElementComponent } from './types.js'

type WithProcess = { process?: { env?: { NODE_ENV?: string } } }
type NoParams = Record<never, never>
type WithForm<Specs extends ParamSpecs> = ElementOptions<Specs> & { form: FormControl<NoInfer<Specs>> }
type FormControlClass<Specs extends ParamSpecs> = ElementClass<Specs, Omit<FormControlMembers, keyof Specs>>
type AsButton<Specs extends ParamSpecs> = Omit<ElementOptions<Specs>, 'form'> & { form: FormButton }
type FormButtonClass<Specs extends ParamSpecs> = ElementClass<Specs, Omit<FormButtonMembers, keyof Specs>>
type AnyOptions = ElementOptions | AsButton<ParamSpecs>

/** Wraps a component in an element class, which is left for you to register. */
export function elementClass<Specs extends ParamSpecs = NoParams>(
  options: WithForm<Specs>,
  component: ElementComponent<NoInfer<Specs>>,
): FormControlClass<Specs>
export function elementClass<Specs extends ParamSpecs = NoParams>(
  options: AsButton<Specs>,
  component: ElementComponent<NoInfer<Specs>>,
): FormButtonClass<Specs>
export function elementClass<Specs extends ParamSpecs = NoParams>(
  options: ElementOptions<Specs>,
  component: ElementComponent<NoInfer<Specs>>,
): ElementClass<Specs>
export function elementClass(options: AnyOptions, component: AnyComponent): CustomElementConstructor {
  useGeneralRules()
  return createClass(define('elementClass', options as ElementOptions, component))
}

/** Wraps a component in an element class, registers it as `tag`, and returns it. */
export function defineElement<Specs extends ParamSpecs = NoParams>(
  tag: string,
  options: WithForm<Specs>,
  component: ElementComponent<NoInfer<Specs>>,
): FormControlClass<Specs>
export function defineElement<Specs extends ParamSpecs = NoParams>(
  tag: string,
  options: AsButton<Specs>,
  component: ElementComponent<NoInfer<Specs>>,
): FormButtonClass<Specs>
export function defineElement<Specs extends ParamSpecs = NoParams>(
  tag: string,
  options: ElementOptions<Specs>,
  component: ElementComponent<NoInfer<Specs>>,
): ElementClass<Specs>
export function defineElement(tag: string, options: AnyOptions, component: AnyComponent): CustomElementConstructor {
  useGeneralRules()
  const registry = globalThis.customElements as CustomElementRegistry | undefined
  let type = (registry ?? serverRegistry).get(tag)
  const create = (): DefinedClass => createClass(define(`<${tag}>`, options as ElementOptions, component)) as DefinedClass
  // A development server runs a changed module again, and has no instances to keep.
  const isServedAgain = !registry && (globalThis as WithProcess).process?.env?.NODE_ENV === 'development'
  if (DEV && registry) offerHotReplacement()
  if (type && !isServedAgain) {
    const isReplaced =
      DEV && registry && type === serverRegistry.get(tag) && replaceDefinition(type as DefinedClass, create)
    if (!isReplaced) warn(`<${tag}> is already defined; the first definition stays`)
  } else {
    type = create()
    registry?.define(tag, type)
    upgradeAbroad(tag)
    serverRegistry.set(tag, type as DefinedClass)
  }
  return type
}
