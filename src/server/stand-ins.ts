// Built-in controls that submit in a form control's place until its definition has loaded.
import { PART, UNCHECKED } from '../view/markup-format.js'
import {
  buttonType, type FormRole, isMissing, submittedValue, SUBMITTER_ATTRIBUTES, toFormValue,
} from '../view/params/form-values.js'
import { attribute } from './escape.js'
import type { Instance } from './host.js'
import type { Position } from './position.js'

/** No slot has this name, so a shadow root shows none of them, and still shows its fallback. */
const UNSLOTTED = attribute('slot', PART)

function copied(names: string[], { _attributes: attributes }: Instance): string {
  return names.map((name) => attribute(name, attributes.get(name))).join('')
}

function buttonFor(instance: Instance): string {
  if (buttonType(instance._attributes.get('type')) !== 'submit') return ''
  return `<button ${PART}${UNSLOTTED} hidden${copied(SUBMITTER_ATTRIBUTES, instance)}></button>`
}

/** What the control submits, and whether it is known to be valid. */
function assess(role: FormRole, instance: Instance, params: object): [entries: [string, unknown][], isValid: boolean] {
  const { _attributes: attributes, _props: props } = instance
  const { submit, validate, inheritValidity } = role._options
  const name = attributes.get('name')!
  const [prop, own] = [role._name, 'value'].map((wanted) => props.find((each) => each._prop._name === wanted))
  const ownValue = own ? own._value : attributes.get('value')
  const value = toFormValue(submit ? submit(prop!._value, params) : submittedValue(prop!), name, ownValue)
  const entries: [string, unknown][] = value instanceof FormData ? [...value] : [[name, value]]
  const isLacking = attributes.get('required') != null && isMissing(prop!._value)
  return [entries, !isLacking && !inheritValidity && !validate?.(prop!._value, params)]
}

export function standInsFor(instance: Instance, params: object, at: Position): string {
  const role = instance._definition._formRole
  if (!role) return ''
  if (!role._name) return at._element?._isControl ? '' : buttonFor(instance)
  if (!instance._attributes.get('name')) return ''
  const start = (mark: string): string => `<input type="hidden"${attribute(PART, mark)}${UNSLOTTED}`
  // See `nameTheForm` in element/form/stand-ins.ts for why it is named even from inside.
  const owner = attribute('form', instance._attributes.get('form') ?? at._formId) + copied(['disabled'], instance)
  try {
    const [entries, isValid] = assess(role, instance, params)
    const fields = entries
      .filter(([, value]) => typeof value === 'string')
      .map(([name, value]) => `${start('')}${attribute('name', name)}${attribute('value', value)}${owner}>`)
    return fields.join('') + (isValid ? '' : `${start(UNCHECKED)}>`)
  } catch {
    // A rule may need a browser. There it is asked again, and reported if it fails.
    return `${start(UNCHECKED)}>`
  }
}
