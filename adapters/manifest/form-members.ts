// What `formControl`, `formRadio` and `formButton` add to an element, unless a param has the same name.
import type { ElementModel } from './model.js'

interface FormMember {
  name: string
  type: string
  description: string
}

const ATTRIBUTES = [
  { name: 'name', type: 'string', default: '""', description: 'The name that its value is submitted under.' },
  { name: 'disabled', type: 'boolean', default: 'false', description: 'Whether it is disabled.' },
  { name: 'required', type: 'boolean', default: 'false', description: 'Whether it needs a value to be valid.' },
]
const CHECKBOX_VALUE = { name: 'value', type: 'string', default: '"on"', description: 'What it submits when it is on.' }
const BUTTON_ATTRIBUTES = [
  { name: 'type', type: '"submit" | "reset" | "button"', default: '"submit"', description: 'What it does to its form.' },
  ...ATTRIBUTES.filter(({ name }) => name !== 'required'),
  { name: 'value', type: 'string', default: '""', description: 'What it submits when it is pressed.' },
]
const FIELDS = [
  { name: 'form', type: 'HTMLFormElement | null', description: 'The form that it belongs to.' },
  { name: 'labels', type: 'NodeList', description: 'Its labels.' },
  { name: 'validity', type: 'ValidityState', description: 'The ways in which it is invalid.' },
  { name: 'validationMessage', type: 'string', description: 'Why it is invalid.' },
  { name: 'willValidate', type: 'boolean', description: 'Whether its form validates it.' },
]
const METHODS = [
  { name: 'checkValidity', type: 'boolean', description: 'Returns whether it is valid.' },
  { name: 'reportValidity', type: 'boolean', description: 'Returns whether it is valid, and shows why if it is not.' },
  { name: 'setCustomValidity', type: 'void', takes: 'message', description: 'Makes it invalid; "" undoes that.' },
]
const EVENTS = [
  { name: 'input', type: 'Event', description: 'The user has edited the value.' },
  { name: 'change', type: 'Event', description: 'The user has committed a value.' },
]

export interface FormMembers {
  attributes: (FormMember & { default: string })[]
  fields: FormMember[]
  /** `type` is what it returns, and `takes` names a string parameter. */
  methods: (FormMember & { takes?: string })[]
  events: FormMember[]
}

/** The props that reflect whatever their options say, given the function that made the `form` option. */
export function reflectedBy(formKind: string | undefined): string[] {
  return formKind ? (formKind === 'formButton' ? BUTTON_ATTRIBUTES : ATTRIBUTES).map(({ name }) => name) : []
}

/** The type in elko that declares them. */
export function formMembersName({ isButton }: ElementModel): string {
  return isButton ? 'FormButtonMembers' : 'FormControlMembers'
}

export function formMembersOf(element: ElementModel): FormMembers {
  const { isFormControl, isCheckbox, isButton, props, commands, events, otherEvents } = element
  const added = <Member extends FormMember>(members: Member[], own: { name: string }[]): Member[] =>
    members.filter(({ name }) => isFormControl && !own.some((other) => other.name === name))
  if (isButton) {
    const fields = FIELDS.filter(({ name }) => name === 'form' || name === 'labels')
    const own = [...props, ...commands]
    return { attributes: added(BUTTON_ATTRIBUTES, own), fields: added(fields, own), methods: [], events: [] }
  }
  return {
    attributes: added(isCheckbox ? [...ATTRIBUTES, CHECKBOX_VALUE] : ATTRIBUTES, [...props, ...commands]),
    fields: added(FIELDS, [...props, ...commands]),
    methods: added(METHODS, [...props, ...commands]),
    events: added(EVENTS, [...events, ...otherEvents]),
  }
}
