const json = (value) => `'${JSON.stringify(value)}'`
const rows = Array.from({ length: 60 }, (_, id) => ({ id, name: `Name ${id}` }))

/** For each element: its markup, text that a server must render, and how to bring out the rest of its view. */
export const samples = {
  table: {
    markup: `<elko-table filterable selection-mode="multiple" selected="[1]" sort-by="name"
      rows=${json(rows)}></elko-table>`,
    text: 'Name 2',
  },
  combobox: {
    markup: `<elko-combobox label="Fruit" value="p"
      options=${json([{ value: 'p', label: 'Pear' }, 'Fig'])}></elko-combobox>`,
    text: 'value="Pear"',
    reveal(element) {
      const input = element.shadowRoot.querySelector('input')
      input.focus()
      input.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown' }))
    },
  },
  tabs: {
    markup: `<elko-tabs selected="b" tabs='["a","b"]'><p slot="a">One</p><p slot="b">Two</p></elko-tabs>`,
    text: 'role="tab"',
  },
  toasts: {
    markup: '<elko-toasts></elko-toasts>',
    text: 'aria-live="polite"',
    reveal: (element) =>
      ['info', 'success', 'warning', 'error'].forEach((type) => element.show({ message: type, type })),
  },
  'print-frame': { markup: '<elko-print-frame src="/test/elements/receipt.html"></elko-print-frame>', text: '<iframe' },
}

/** Other states and spellings, which must be as accessible and hydrate as well. */
export const variants = [
  '<elko-table></elko-table>',
  `<elko-table columns='["a"]'></elko-table>`,
  `<elko-table selection-mode="none" rows='[{"a":1}]'></elko-table>`,
  '<label>Fruit <elko-combobox required></elko-combobox></label>',
  '<elko-combobox aria-label="Fruit" disabled></elko-combobox>',
  '<elko-tabs orientation="vertical"><p label="A">One</p><p label="B" disabled>Two</p></elko-tabs>',
  '<elko-print-frame></elko-print-frame>',
  '<elko-print-frame srcdoc="<p>Hello</p>"></elko-print-frame>',
]
