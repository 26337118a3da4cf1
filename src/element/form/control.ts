import type { Definition, FormControl } from '../../view/params/definition.js'
import type { ParamSpecs, Params, Prop } from '../../view/params/specs.js'
import { hostOf } from '../host-of.js'
import { FormLink } from './link.js'

export interface FormControlOptions<Value = unknown, AllParams = unknown> {
  /** Returns a message if the value is invalid. */
  validate?(value: Value, params: AllParams): string | false | null | undefined
  /** Returns what is submitted in place of the value. */
  submit?(value: Value, params: AllParams): unknown
}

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

/** The browser reads these from the attributes. */
const PLATFORM_ATTRIBUTES = ['name', 'disabled', 'required']
const FROM_INTERNALS = ['form', 'labels', 'validity', 'validationMessage', 'willValidate'] as const

type ElementBase = (new () => HTMLElement & { attributeChangedCallback(...values: unknown[]): void }) & {
  observedAttributes: string[]
  _definition: Definition
}

function linkOf(element: HTMLElement): FormLink {
  return hostOf(element)!._form!
}

function defineAttributeProperty(prototype: object, name: string): void {
  const isText = name === 'name' || name === 'value'
  Object.defineProperty(prototype, name, {
    configurable: true,
    get(this: Element): unknown {
      return isText ? (this.getAttribute(name) ?? (name === 'value' ? 'on' : '')) : this.hasAttribute(name)
    },
    set(this: Element, value: unknown): void {
      if (isText && value != null) this.setAttribute(name, String(value))
      else this.toggleAttribute(name, !!value)
    },
  })
}

function install(Base: ElementBase, name: string, options: FormControlOptions): ElementBase {
  const definition = Base._definition
  if (definition._params[name]?.kind !== 'prop') throw TypeError(`elko: formControl needs a prop named "${name}"`)
  const isCheckbox = definition._params[name].type === 'boolean'
  const added = [...PLATFORM_ATTRIBUTES, ...(isCheckbox ? ['value'] : [])].filter(
    (each) => !(each in definition._params),
  )
  if (definition._shadow) definition._shadow = { delegatesFocus: true, ...definition._shadow }
  for (const prop of definition._props) {
    if (PLATFORM_ATTRIBUTES.includes(prop._name))
      prop._spec = { ...prop._spec, options: { ...prop._spec.options, reflect: true } }
  }

  class FormControlElement extends Base {
    static formAssociated = true
    static override observedAttributes = [...new Set([...Base.observedAttributes, 'name', 'required', 'value'])]

    constructor() {
      super()
      for (const early of added.filter((attribute) => Object.hasOwn(this, attribute))) {
        const value = Reflect.get(this, early)
        Reflect.deleteProperty(this, early)
        Reflect.set(this, early, value)
      }
      new FormLink(hostOf(this)!, name, options)
    }

    override attributeChangedCallback(...values: unknown[]): void {
      super.attributeChangedCallback(...values)
      linkOf(this)._update()
    }

    formDisabledCallback(disabled: boolean): void {
      linkOf(this)._disabled(disabled)
    }

    formResetCallback(): void {
      linkOf(this)._reset()
    }

    formStateRestoreCallback(state: unknown, mode: string): void {
      linkOf(this)._restore(state, mode)
    }

    checkValidity(): boolean {
      return hostOf(this)!._getInternals().checkValidity()
    }

    reportValidity(): boolean {
      return hostOf(this)!._getInternals().reportValidity()
    }

    setCustomValidity(message: string): void {
      linkOf(this)._customMessage = message
      linkOf(this)._update()
    }
  }

  for (const attribute of added) defineAttributeProperty(FormControlElement.prototype, attribute)
  for (const member of FROM_INTERNALS.filter((each) => !(each in definition._params))) {
    Object.defineProperty(FormControlElement.prototype, member, {
      configurable: true,
      get(this: HTMLElement): unknown {
        return hostOf(this)?._getInternals()[member]
      },
    })
  }
  return FormControlElement
}

type ValueOf<Spec> = Spec extends Prop<infer T> ? T : never

/** For the `form` option: makes the element a form control that submits the prop `name`. */
export function formControl<Specs extends ParamSpecs, Name extends keyof Specs & string>(
  name: Name,
  options: FormControlOptions<ValueOf<Specs[Name]>, Params<Specs>> = {},
): FormControl<Specs> {
  return (type) => install(type as ElementBase, name, options)
}
