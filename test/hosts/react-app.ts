export function reactHost({ createElement: h, StrictMode, useRef }, { createRoot }, { flushSync }, { Probe, Field, listener }) {
  function App({ props, onPoked, text, rows, value, onValue }) {
    const probe = useRef(null)
    return h('div', null,
      h(Probe, { id: 'main', ref: probe, ...props, [listener]: (event) => onPoked(event.detail) }, h('b', { slot: 'end' }, text), text),
      rows.map((row) => h(Probe, { key: row, className: 'row', label: row })),
      h(Field, { value, onInput: (event) => onValue(event.target.value) }),
      h('button', { onClick: () => probe.current.poke(7) }),
    )
  }
  return (parent, state) => {
    const root = createRoot(parent)
    const update = (next) => flushSync(() => root.render(h(StrictMode, null, h(App, next))))
    update(state)
    return { update, stop: () => root.unmount() }
  }
}
