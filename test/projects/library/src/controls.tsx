import { defineElement, formButton, formControl, formRadio, prop } from 'elko'

export const Field = defineElement('x-field', { params: { value: prop.string('') }, form: formControl('value') }, () => <input />)
export const Radio = defineElement('x-radio', { params: { checked: prop.boolean() }, form: formRadio() }, () => <slot />)
export const Button = defineElement('x-button', { form: formButton() }, () => <slot />)
