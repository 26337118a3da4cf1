import type { AnyComponent } from '../view/description.js'
import type { ElementOptions, FormControl } from '../view/params/definition.js'
import type { ParamSpecs } from '../view/params/specs.js'
import { allParts } from './all-parts.js'
import { classWith, defineWith } from './define-with.js'
import type { FormButton, FormButtonMembers } from './form/button.js'
import type { FormControlMembers } from './form/control.js'
import { serverSupport } from './server-support.js'
import type { ElementClass, ElementComponent } from './types.js'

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
  return classWith(...allParts(), serverSupport)(options as ElementOptions, component)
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
  return defineWith(...allParts(), serverSupport)(tag, options as ElementOptions, component)
}
