import { defineElement, elementClass, formButton, formControl, formRadio, observable, prop } from 'elko'

const Radio = defineElement('t-radio', { params: { checked: prop.boolean(), hint: prop.string('') }, form: formRadio() }, ({ hint }) => hint().trim())
new Radio().checked satisfies boolean
new Radio().validity satisfies ValidityState
// @ts-expect-error a radio needs `checked`
defineElement('t-wrong', { params: { on: prop.boolean() }, form: formRadio() }, () => null)
// @ts-expect-error which must be a boolean
defineElement('t-wrong', { params: { checked: prop.string('') }, form: formRadio() }, () => null)

const Button = defineElement('t-button', { params: { busy: prop.boolean() }, form: formButton() }, ({ busy }) => busy().valueOf())
new Button().type = 'reset'
new Button().busy satisfies boolean
new (elementClass({ form: formButton() }, () => null))().value satisfies string
// @ts-expect-error no such type
new Button().type = 'image'
// @ts-expect-error a button is not validated
new Button().required = true

// @ts-expect-error not a boolean
defineElement('t-wrong', { params: { value: prop.string('') }, form: formControl('value', { inheritValidity: 'yes' }) }, () => null)

const item = { name: 'a' }
export const select = <select bind:value={observable<typeof item | null>(null)}><option value={item} /></select>

declare global {
  interface HTMLElementTagNameMap {
    't-radio': InstanceType<typeof Radio>
    't-button': InstanceType<typeof Button>
  }
}
export const tags = [<t-button form="f" type="reset" />, <t-radio form="f" value={item} bind:group={observable(item)} />]
// @ts-expect-error a form is named by its id
export const byElement = <t-button form={document.forms[0]} />
