// Each kind of control, built in each way. Node renders these, and a page loads them.
import { defineElement, formButton, formControl, formRadio, formStatus, h, prop } from 'elko'
import { html } from 'elko/lit'

const upperCased = (value) => value.subscribe((text) => value(text.toUpperCase()))
const text = (tag) => ({ value }) => h(tag, { 'bind:value': value })
const ticked = (tag) => ({ checked }) => h(tag, { 'bind:checked': checked })

/** By kind: its options, its view, its view as a lit template, and its view around another of its kind. */
const KINDS = {
  text: [
    () => ({ params: { value: prop.string('') }, form: formControl('value') }),
    ({ value }) => <p><input bind:value={value} disabled={formStatus().disabled} /></p>,
    ({ value }) => html`<input bind:value=${value} ?disabled=${formStatus().disabled}>`,
    text,
  ],
  upper: [
    () => ({ params: { value: prop.string('') }, form: formControl('value') }),
    ({ value }) => (upperCased(value), <input bind:value={value} />),
    ({ value }) => (upperCased(value), html`<input bind:value=${value}>`),
    (tag) => ({ value }) => (upperCased(value), h(tag.replace('upper', 'text'), { 'bind:value': value })),
  ],
  amount: [
    () => ({ params: { value: prop.number(1) }, form: formControl('value') }),
    ({ value }) => <input bind:value={value} />,
    ({ value }) => html`<input bind:value=${value}>`,
    (tag) => text(tag.replace('amount', 'text')),
  ],
  count: [
    () => ({ params: { value: prop.number(1) }, form: formControl('value', { inheritValidity: true }) }),
    ({ value }) => <input type="number" min={-9} bind:value={value} />,
    ({ value }) => html`<input bind:value=${value} type=${'number'} min=${-9}>`,
    text,
  ],
  email: [
    (isWrapper) => ({ params: { value: prop.string('') }, form: formControl('value', isWrapper ? {} : { inheritValidity: true }) }),
    ({ value }) => <><button type="button" tabindex={-1}>?</button><input type="email" pattern=".*org" bind:value={value} /></>,
    ({ value }) => html`<input type="email" pattern=".*org" bind:value=${value}>`,
    text,
  ],
  check: [
    () => ({ params: { checked: prop.boolean() }, form: formControl('checked') }),
    ({ checked }) => <input type="checkbox" bind:checked={checked} disabled={formStatus().disabled} />,
    ({ checked }) => html`<input type="checkbox" bind:checked=${checked} ?disabled=${formStatus().disabled}>`,
    ticked,
  ],
  radio: [
    () => ({ params: { checked: prop.boolean() }, form: formRadio() }),
    ({ checked }) => <input type="radio" bind:checked={checked} disabled={formStatus().disabled} />,
    ({ checked }) => html`<span aria-hidden="true">${() => (checked() ? '(x)' : '( )')}</span>`,
    ticked,
  ],
  button: [
    () => ({ form: formButton() }),
    () => <button disabled={formStatus().disabled}><slot /></button>,
    () => html`<button type="button" ?disabled=${formStatus().disabled}><slot></slot></button>`,
    (tag) => () => h(tag, null, <slot />),
  ],
}

/** By way of building: its `shadow` option, and the way that it wraps. */
export const WAYS = {
  shadow: ['open'],
  light: [false],
  closed: ['closed'],
  lit: ['open'],
  wrapped: ['open', 'closed'],
  mixed: [false, 'wrapped'],
  deep: ['open', 'mixed'],
  flat: [false, 'light'],
  drawn: ['open', 'lit'],
}

export function defineControls() {
  for (const [kind, [options, view, litView, around]] of Object.entries(KINDS)) {
    for (const [way, [shadow, inner]] of Object.entries(WAYS)) {
      defineElement(`${way}-${kind}`, { ...options(!!inner), shadow }, inner ? around(`${inner}-${kind}`) : way === 'lit' ? litView : view)
    }
  }
}
