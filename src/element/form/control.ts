import { outside } from '../../reactive/kernel/scope.js'
import type { FormControl } from '../../view/params/definition.js'
import type { FormControlOptions, FormRole } from '../../view/params/form-values.js'
import type { ParamSpecs, Params, Prop } from '../../view/params/specs.js'
import { Field } from './field.js'
import { addMembers, type ElementBase, formClass } from './form-class.js'
import { linkOf } from './inside.js'

/** What a form control has beyond its params. */
export interface FormControlMembers extends Pick<
  ElementInternals,
  'form' | 'labels' | 'validity' | 'validationMessage' | 'willValidate'
> {
  name: string
  /** For a boolean control: what it submits when it is on. */
  value?: string
  disabled: boolean
  required: boolean
  checkValidity(): boolean
  reportValidity(): boolean
  setCustomValidity(message: string): void
}

/** Nothing tells of a script's change to an inner control, such as its `setCustomValidity`, so this looks. */
function currentInternals(element: HTMLElement): ElementInternals | undefined {
  const field = linkOf(element) as Field | undefined
  if (field?._options.inheritValidity) outside(() => field._validate())
  return field?._internals
}

const validityMembers: ThisType<HTMLElement> & object = {
  get validity(): ValidityState | undefined {
    return currentInternals(this)?.validity
  },
  get validationMessage(): string {
    const internals = currentInternals(this)
    return internals?.willValidate ? internals.validationMessage : ''
  },
  get willValidate(): boolean | undefined {
    return linkOf(this)?._internals.willValidate
  },
  checkValidity(): boolean {
    return currentInternals(this)!.checkValidity()
  },
  reportValidity(): boolean {
    return currentInternals(this)!.reportValidity()
  },
  setCustomValidity(message: string): void {
    const field = linkOf(this) as Field
    field._customMessage = `${message}`
    field._update()
  },
}

export function fieldClass(Base: ElementBase, role: FormRole, Link: typeof Field): ElementBase {
  const spec = Base._definition._params[role._name!] as Prop
  const type = formClass(Base, role, Link, {
    name: '',
    disabled: false,
    required: false,
    ...(spec.type === 'boolean' && { value: 'on' }),
  })
  addMembers(type, validityMembers)
  return type
}

type ValueOf<Spec> = Spec extends Prop<infer T> ? T : never

/** For the `form` option: makes the element a form control that submits the prop `name`. */
export function formControl<Specs extends ParamSpecs, Name extends keyof Specs & string>(
  name: Name,
  options: FormControlOptions<ValueOf<Specs[Name]>, Params<Specs>> = {},
): FormControl<Specs> {
  return (type, params) => {
    if (params[name]?.kind !== 'prop') throw TypeError(`elko: formControl needs a prop named "${name}"`)
    return fieldClass(type as ElementBase, { _name: name, _options: options }, Field)
  }
}
