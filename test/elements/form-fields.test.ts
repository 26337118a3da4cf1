import 'elko/elements/combobox'
import 'elko/elements/table'
import 'elko/elements/tabs'
import 'elko/elements/toasts'
import { container, microtask, recordUncaught } from '../support/dom.js'
import { addFields, call, fieldsMarkup, itIgnoresFieldNames } from '../support/fields.js'
import { all, create, focused, one, texts } from './support.js'

function formWith(names, attributes = {}) {
  const form = document.createElement('form')
  for (const entry of Object.entries(attributes)) form.setAttribute(...entry)
  return addFields(form, names)
}

describe('the ready-made elements, whatever a form calls its fields', () => {
  itIgnoresFieldNames('take forms as the panels of tabs', async (names) => {
    const root = container()
    const tabs = document.createElement('elko-tabs')
    tabs.append(formWith(names, { id: 'a', label: 'A' }), formWith(names, { slot: 'b' }), formWith(names))
    root.append(tabs)
    tabs.selected = 'b'
    await microtask()
    const shown = [texts(tabs, '[role=tab]'), all(tabs, 'slot').map((slot) => slot.assignedElements().length), tabs.innerHTML]
    const [first] = tabs.children
    root.append(first)
    await microtask()
    root.remove()
    return [shown, call(first, 'getAttribute', 'slot')]
  })

  itIgnoresFieldNames('hear of a form in a cell', async (names) => {
    const errors = recordUncaught()
    const form = formWith(names.map(() => ''), { tabindex: '0' })
    const columns = [{ key: 'id', render: () => form }]
    const table = create('elko-table', { columns, rows: [{ id: 1 }], selectionMode: 'single' })
    const field = form.appendChild(document.createElement('input'))
    // Named only now, since mounting is not what is tested.
    const fields = [...form.elements]
    names.forEach((name, index) => (fields[index].name = name))
    call(form, 'focus')
    field.focus()
    for (const type of ['mouseover', 'click', 'dblclick']) call(form, 'dispatchEvent', new MouseEvent(type, { bubbles: true }))
    await microtask()
    for (const each of fields) each.name = ''
    const seen = [table.selected, focused(table)?.getAttribute('role'), errors.map(String)]
    table.remove()
    return seen
  })

  itIgnoresFieldNames('name a combobox after a form', (names) => {
    const root = container(`<form id="a">Town${fieldsMarkup(names)}</form><elko-combobox aria-labelledby="a"></elko-combobox>`)
    const label = one(root.lastChild, 'input').getAttribute('aria-label')
    root.remove()
    return label
  })

  itIgnoresFieldNames('give the focus back to a form after a toast', (names) => {
    const root = container()
    const [form, toasts] = [root.appendChild(formWith(names, { tabindex: '0' })), create('elko-toasts', {}, root)]
    toasts.show('Saved')
    call(form, 'focus')
    one(toasts, 'button').focus()
    toasts.clear()
    const isBack = document.activeElement === form
    root.remove()
    return isBack
  })
})
