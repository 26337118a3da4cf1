// Vitest and Jest each run this, in jsdom and in happy-dom, with no set-up.
import {
  boundary, command, consume, createContext, css, defineElement, each, effect, event, formButton, formControl, formRadio, formStatus, h,
  hostAria, hostStates, observable, prop, provide, query, resource, show, slotted, uniqueId, unsafeHTML,
} from 'elko'
import 'elko/elements/combobox'
import 'elko/elements/print-frame'
import 'elko/elements/table'
import 'elko/elements/tabs'
import 'elko/elements/toasts'
import { html } from 'elko/lit'
import { createComponent } from 'elko/react'
import { createElement } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

const tick = () => new Promise((resolve) => setTimeout(resolve, 5))
const viewOf = (element) => element.shadowRoot ?? element
const press = (target, key) => target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true }))
let faults

function page(markup) {
  document.body.innerHTML = markup
  return document.body.firstElementChild
}

function heard(target, type) {
  const details = []
  target.addEventListener(type, ({ detail }) => details.push(detail))
  return details
}

function typeInto(input, text) {
  input.value = text
  input.dispatchEvent(new Event('input', { bubbles: true, composed: true }))
}

document.addEventListener('elko-error', (fault) => (faults.push(fault.detail), fault.preventDefault()))
beforeEach(() => {
  faults = []
})
afterEach(async () => {
  await tick()
  document.body.replaceChildren()
  await tick()
  expect(faults).toEqual([])
})

for (const [way, shadow] of [['shadow', 'open'], ['light', false]]) {
  describe(way, () => {
    defineElement(`${way}-counter`, {
      shadow,
      params: { count: prop.number(0, { reflect: true }), reset: command(), twice: query(), counted: event() },
      styles: [css`button { color: red } @property --a { syntax: '*'; inherits: false }`, 'b { top: 0 }'],
    }, ({ count, reset, twice, counted }) => {
      reset.subscribe(() => count(0))
      twice.answer(() => 2 * count())
      hostStates({ empty: () => !count() })
      hostAria({ role: 'group' })
      const add = () => (count(count() + 1), counted.send(count()))
      return [h('button', { onClick: add, class: { on: count }, style: { background: 'url("a.png")' } }, count), h('slot', { name: 'a' }), h('slot')]
    })

    defineElement(`${way}-field`, {
      shadow,
      params: { value: prop.string('') },
      form: formControl('value', { validate: (value) => value === 'no' && 'Not that' }),
    }, ({ value }) => h('input', { bind$value: value, disabled: formStatus().disabled }))
    defineElement(`${way}-radio`, { shadow, params: { checked: prop.boolean() }, form: formRadio() }, ({ checked }) => () => (checked() ? 'x' : 'o'))
    defineElement(`${way}-button`, { shadow, form: formButton() }, () => h('button', { type: 'button' }, h('slot')))

    test('a styled element renders, and takes props, commands and events', async () => {
      const counter = page(`<${way}-counter count="2"><i>one</i><b slot="a">two</b></${way}-counter>`)
      const [button, counts] = [viewOf(counter).querySelector('button'), heard(counter, 'counted')]
      button.click()
      expect([button.textContent, counts, counter.getAttribute('count'), await counter.twice()]).toEqual(['3', [3], '3', 6])
      counter.count = 7
      expect(button.textContent).toBe('7')
      counter.reset()
      await tick()
      expect([button.textContent, counter.querySelector('i').textContent, counter.querySelector('b').textContent]).toEqual(['0', 'one', 'two'])
    })

    test('a field is edited, labelled, validated and disabled', () => {
      const form = page(`<form><label for="a">Name</label><${way}-field id="a" name="a" required></${way}-field></form>`)
      const field = form.lastElementChild
      const [input, changes] = [viewOf(field).querySelector('input'), heard(form, 'change')]
      expect([field.form === form, field.validity.valueMissing, field.checkValidity(), input.getAttribute('aria-label')]).toEqual([true, true, false, 'Name'])
      typeInto(input, 'no')
      expect([field.value, changes.length, field.validationMessage]).toEqual(['no', 1, 'Not that'])
      field.value = 'yes'
      expect([input.value, field.reportValidity()]).toEqual(['yes', true])
      form.firstElementChild.click()
      expect(input.getRootNode().activeElement).toBe(input)
      field.disabled = true
      expect(input.disabled).toBe(true)
    })

    test('a field follows its fieldset, and an imitated user’s typing is one change', async () => {
      const fieldset = page(`<fieldset><${way}-field></${way}-field></fieldset>`)
      const [input, changes] = [viewOf(fieldset.firstElementChild).querySelector('input'), heard(fieldset, 'change')]
      for (const data of 'ab') {
        input.value += data
        input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true, inputType: 'insertText', data }))
      }
      input.dispatchEvent(new Event('change', { bubbles: true }))
      fieldset.setAttribute('disabled', '')
      await tick()
      expect([changes.length, input.disabled]).toEqual([1, true])
    })

    test('radios exclude each other, and a button submits', async () => {
      const form = page(`<form><${way}-radio name="r" checked></${way}-radio><${way}-radio name="r"></${way}-radio><${way}-button>Go</${way}-button></form>`)
      const [first, second, button] = form.children
      let submissions = 0
      form.addEventListener('submit', (submission) => (submissions++, submission.preventDefault()))
      second.click()
      viewOf(button).querySelector('button').click()
      await tick()
      expect([first.checked, second.checked, submissions]).toEqual([false, true, 1])
      press(second, 'ArrowUp')
      expect(first.checked).toBe(true)
    })
  })
}

test('lists, lit templates, selects, context, resources and boundaries work', async () => {
  const [context, items, chosen] = [createContext('theme'), observable(['a', 'b']), observable('b')]
  defineElement('x-inner', {}, () => consume(context))
  defineElement('x-outer', {}, () => {
    const [data, children] = [resource(async () => 'loaded'), slotted()]
    provide(context, 'dark')
    effect((signal) => document.addEventListener('ping', () => items(['c', 'b', 'a']), { signal }))
    return [
      html`<ul id=${uniqueId()}>${each(items, (item) => html`<li>${item}</li>`)}</ul>`,
      h('select', { bind$value: chosen }, each(items, (item) => h('option', { value: item }, item))),
      h('p', null, show(data, data), () => children().length, boundary(() => data.no.such, () => '!'), unsafeHTML('<b>b</b>')),
      h('x-inner'), h('slot'), h('svg', null, h('path', { class: 'line' })),
    ]
  })
  const { shadowRoot: root } = page('<x-outer><i></i></x-outer>')
  document.dispatchEvent(new Event('ping'))
  await tick()
  const texts = [root.querySelector('ul'), root.querySelector('p'), root.querySelector('x-inner').shadowRoot].map((node) => node.textContent)
  expect([...texts, root.querySelector('select').value]).toEqual(['cba', 'loaded1!b', 'dark', 'b'])
})

test('React shows a wrapped element, whose list changes while another shadow root has the focus', () => {
  const List = createComponent(defineElement('x-list', { params: { items: prop.json([]) } }, ({ items }) => each(items, (item) => h('p', null, item))))
  const other = page('<shadow-field></shadow-field><div></div>')
  const root = createRoot(other.nextElementSibling)
  other.shadowRoot.querySelector('input').focus()
  for (const items of [[1, 2, 3], [3, 1, 4]]) flushSync(() => root.render(createElement(List, { items })))
  expect(document.querySelector('x-list').shadowRoot.textContent).toBe('314')
  root.unmount()
})

test('a fault is reported as an error of the window', async () => {
  defineElement('x-faulty', {}, () => { throw Error('on purpose') })
  const [errors, log] = [[], console.error]
  const hear = (report) => (errors.push(report.error.message), report.preventDefault())
  const host = document.createElement('div')
  host.addEventListener('elko-error', (fault) => fault.stopPropagation())
  window.addEventListener('error', hear)
  console.error = () => {}
  document.body.appendChild(host).append(document.createElement('x-faulty'))
  console.error = log
  window.removeEventListener('error', hear)
  expect(errors).toEqual(['on purpose'])
})

describe('the ready-made', () => {
  test('table shows, sorts and selects its rows', async () => {
    const table = page('<elko-table selection-mode="multiple"></elko-table>')
    table.rows = Array.from({ length: 300 }, (_, id) => ({ id, name: `Name ${id}` }))
    await tick()
    expect(table.shadowRoot.textContent).toContain('Name 2')
    table.select(1)
    table.shadowRoot.querySelector('[role=columnheader] button, [role=columnheader]:last-child').click()
    press(table.shadowRoot.querySelector('[role=gridcell]'), 'ArrowDown')
    expect(table.selected).toEqual([1])
  })

  test('combobox filters and chooses', async () => {
    const combobox = page('<elko-combobox label="Fruit"></elko-combobox>')
    const input = combobox.shadowRoot.querySelector('input')
    combobox.options = ['Fig', 'Pear']
    input.focus()
    typeInto(input, 'pe')
    press(input, 'ArrowDown')
    await tick()
    press(input, 'Enter')
    expect(combobox.value).toBe('Pear')
  })

  test('tabs switch', async () => {
    const tabs = page('<elko-tabs><p label="A" id="a">One</p><p label="B" id="b">Two</p></elko-tabs>')
    await tick()
    const [, second] = tabs.shadowRoot.querySelectorAll('[role=tab]')
    second.click()
    expect(tabs.selected).toBe('b')
    press(second, 'ArrowLeft')
    expect(tabs.selected).toBe('a')
  })

  test('toasts come and go', async () => {
    const toasts = page('<elko-toasts></elko-toasts>')
    toasts.show({ message: 'Saved' })
    expect(toasts.shadowRoot.textContent).toContain('Saved')
    toasts.clear()
    await tick()
    expect(toasts.shadowRoot.textContent).not.toContain('Saved')
  })

  test('print frame holds its document', () => {
    const frame = page('<elko-print-frame srcdoc="<p>Hello</p>"></elko-print-frame>')
    expect(frame.shadowRoot.querySelector('iframe').getAttribute('srcdoc')).toContain('Hello')
  })
})
