import { html, render } from 'lit'
import { createRef, ref } from 'lit/directives/ref.js'
import { repeat } from 'lit/directives/repeat.js'

export function start(parent, state) {
  const probe = createRef()
  const update = ({ props, onPoked, text, rows, value, onValue }) => render(html`
    <x-probe id="main" ${ref(probe)} .label=${props.label} .maxCount=${props.maxCount} ?open=${props.open}
      .items=${props.items} @was-poked=${(event) => onPoked(event.detail)}><b slot="end">${text}</b>${text}</x-probe>
    ${repeat(rows, (row) => row, (row) => html`<x-probe class="row" label=${row}></x-probe>`)}
    <x-field .value=${value} @input=${(event) => onValue(event.target.value)}></x-field>
    <button @click=${() => probe.value.poke(7)}></button>`, parent)
  update(state)
  return { update, stop: () => render(null, parent) }
}
