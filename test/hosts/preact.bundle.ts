import { createRef, h, render } from 'preact'

export function start(parent, state) {
  const probe = createRef()
  const update = ({ props, onPoked, text, rows, value, onValue }) => render([
    h('x-probe', { id: 'main', ref: probe, ...props, 'onwas-poked': (event) => onPoked(event.detail) }, h('b', { slot: 'end' }, text), text),
    rows.map((row) => h('x-probe', { key: row, class: 'row', label: row })),
    h('x-field', { value, onInput: (event) => onValue(event.target.value) }),
    h('button', { onClick: () => probe.current.poke(7) }),
  ], parent)
  update(state)
  return { update, stop: () => render(null, parent) }
}
