// The members that every kind of form control has beyond its params.
import { outside } from '../../reactive/kernel/scope.js'
import { PROPS } from '../../view/markup-format.js'
import type { FormRole } from '../../view/params/form-values.js'
import { hostOf } from '../host-of.js'
import type { Host } from '../host.js'
import type { ElementDefinition } from '../part.js'
import { reflecting } from '../reflect.js'
import { linkOf } from './inside.js'
import type { FormLink } from './link.js'
import { dropStandIns, takeSentProps } from './stand-ins.js'

interface Callbacks {
  attributeChangedCallback(name: string, ...values: unknown[]): void
  connectedCallback(): void
  disconnectedCallback(): void
}

export type ElementBase = (new () => HTMLElement & Callbacks) & {
  observedAttributes: string[]
  _definition: ElementDefinition
}

/** By property, what it reads as while its attribute is absent. With `false` it is a boolean. */
export type AttributeMembers = Record<string, string | false>

const OBSERVED = [
  'name', 'disabled', 'required', 'value', 'id', 'hidden', 'role',
  'aria-label', 'aria-labelledby', 'aria-describedby', 'aria-description',
]

/** Leaves out the members that a param stands for. */
export function addMembers(type: ElementBase, members: object): void {
  for (const [name, member] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    const kind = type._definition._params[name]?.kind
    if (!kind || kind === 'event') Object.defineProperty(type.prototype, name, { ...member, enumerable: false })
  }
}

function attributeMember(name: string, absent: string | false): object {
  const attribute = name.toLowerCase()
  return {
    get [name](): unknown {
      const text = (this as Element).getAttribute(attribute)
      return absent === false ? text !== null : (text ?? absent)
    },
    set [name](value: unknown) {
      if (absent !== false && value != null) (this as Element).setAttribute(attribute, String(value))
      else (this as Element).toggleAttribute(attribute, !!value)
    },
  }
}

const commonMembers: ThisType<HTMLElement> & object = {
  get form(): HTMLFormElement | null | undefined {
    return linkOf(this)?._internals.form
  },
  /** Frameworks assign to a property that exists, where the page would set the attribute. */
  set form(id: unknown) {
    if (typeof id === 'string') this.setAttribute('form', id)
    else if (id == null) this.removeAttribute('form')
  },
  get labels(): NodeList | undefined {
    return linkOf(this)?._internals.labels
  },
  focus(options?: FocusOptions): void {
    outside(() => linkOf(this)!._pointing._focus(options))
  },
  blur(): void {
    linkOf(this)!._pointing._blur()
  },
  click(): void {
    const { _pointing: pointing } = linkOf(this)!
    pointing._isScripted = true
    HTMLElement.prototype.click.call(this)
    pointing._isScripted = false
  },
}

export function formClass(
  Base: ElementBase,
  role: FormRole,
  Link: new (host: Host) => FormLink,
  attributes: AttributeMembers,
): ElementBase {
  const definition = Base._definition
  const added = Object.keys(attributes).filter((name) => !(name in definition._params))
  definition._formRole = role
  Object.assign(definition._hooks, reflecting)
  // A radio may have nothing in its view that takes the focus.
  if (definition._shadow && !role._isRadio) definition._shadow = { delegatesFocus: true, ...definition._shadow }
  for (const prop of definition._props) {
    // The browser reads these from the attributes.
    const isRead = prop._name in attributes && (prop._name !== 'value' || !role._name)
    if (isRead) prop._spec = { ...prop._spec, options: { ...prop._spec.options, reflect: true } }
  }
  const tell = (element: HTMLElement, work: (link: FormLink) => void): void =>
    hostOf(element)!._guard(() => work(linkOf(element)!))

  class FormElement extends Base {
    static formAssociated = true
    static override observedAttributes = [...new Set([...Base.observedAttributes, ...OBSERVED])]

    constructor() {
      super()
      new Link(hostOf(this)!)
      // Before the browser restores the form, which it knows by the names of its controls.
      dropStandIns(this)
      for (const early of added.filter((name) => Object.hasOwn(this, name))) {
        const value = Reflect.get(this, early)
        Reflect.deleteProperty(this, early)
        Reflect.set(this, early, value)
      }
      tell(this, (link) => link._update())
    }

    override connectedCallback(): void {
      tell(this, (link) => link._moved())
      super.connectedCallback()
    }

    override disconnectedCallback(): void {
      super.disconnectedCallback()
      tell(this, (link) => link._moved())
    }

    override attributeChangedCallback(name: string, ...values: unknown[]): void {
      super.attributeChangedCallback(name, ...values)
      if (name === PROPS) tell(this, (link) => takeSentProps(link._host))
      if (OBSERVED.includes(name)) tell(this, (link) => link._refresh())
    }

    formAssociatedCallback(): void {
      tell(this, (link) => link._update())
    }

    formDisabledCallback(disabled: boolean): void {
      tell(this, (link) => (link._disabled(disabled), link._update()))
    }

    formResetCallback(): void {
      tell(this, (link) => link._reset())
    }

    formStateRestoreCallback(state: unknown, mode: string): void {
      tell(this, (link) => link._restore?.(state, mode))
    }
  }

  addMembers(FormElement, commonMembers)
  for (const name of added) addMembers(FormElement, attributeMember(name, attributes[name]!))
  return FormElement
}
