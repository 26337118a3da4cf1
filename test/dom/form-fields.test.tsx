// A form's fields hide its members. Each view must do with any name what it does with a harmless one.
import 'elko/hydrate'
import { expect } from 'chai'
import { consume, each, formControl, h, observable, prop, provide, render, show, slotted, unsafeHTML } from 'elko'
import { html } from 'elko/lit'
import { renderToString } from 'elko/server'
import { container, defined, microtask, recordEvents, recordUncaught, recordWarnings } from '../support/dom.js'
import { connected, parsed } from '../support/markup.js'
import { MEMBER_NAMES } from '../support/members.js'

const [on, list, name] = [observable(true), observable([1, 2, 3]), observable('')]
const clicked = []
const field = () => <textarea name={name.peek()} />
const Reader = defined({}, () => consume('key', 'none')).tag
const Light = defined({ shadow: false }, () => [slotted('a')().length, <b><slot name="a" /></b>, <slot />]).tag
const Control = defined({ params: { value: prop.string('') }, form: formControl('value') }, () => <input />).tag
const template = (markup, ...values) => {
  const strings = markup.replace('NAME', name.peek()).split('$')
  return html(Object.assign(strings, { raw: strings }), ...values)
}

const views = {
  attributes: () => (
    <form class={{ on }} style={{ top: () => on() && '1px' }} title={on} prop:lang={() => `${on()}`} onClick={() => clicked.push(1)}>
      {field()}<button type="button">{on}</button>{() => on() && <i />}
    </form>
  ),
  show: () => show(on, () => <form>{field()}</form>, 'off'),
  'rows that are forms': () => <div>{each(list, (n) => <form id={`f${n}`}>{field()}<b>{n}</b></form>)}</div>,
  'rows in a form': () => <form>{field()}{each(list, (n) => <b>{n}</b>)}</form>,
  'foreign markup': () => show(on, () => unsafeHTML(`<form><input name="${name.peek()}"></form>`)),
  context: () => (provide('key', on), <form>{field()}{h(Reader)}</form>),
  slots: () => h(Light, null, show(on, () => <form slot="a">{field()}</form>), <form>{field()}</form>),
  lit: () => show(on, () => template('<form title=$ class="a $" @click=$><input name="NAME"><button type="button">$</button>$</form>$',
    on, 'b', () => clicked.push(1), on, each(list, (n) => <b>{n}</b>), 'end')),
}

async function history(view, isHydrated) {
  on(true)
  list([1, 2, 3])
  clicked.length = 0
  current = view
  const page = connected(isHydrated ? parsed(renderToString(h(host))) : container(`<${host}></${host}>`))
  const root = page.firstChild.shadowRoot
  const seen = []
  for (const step of [() => root.querySelector('button')?.click(), () => list([3, 4, 1]), () => on(false), () => list([]), () => on(true)]) {
    step()
    await microtask()
    seen.push(root.innerHTML.replace(/<!--.*?-->/g, '').replaceAll(`name="${name.peek()}"`, ''), root.querySelector(Reader)?.shadowRoot.textContent)
  }
  page.remove()
  await microtask()
  return [...seen, root.innerHTML.replace(/<!--.*?-->/g, ''), clicked.length]
}

let current
const host = defined({}, () => h(current)).tag

describe('a form’s field may have any name', () => {
  for (const [title, view] of Object.entries(views)) {
    for (const isHydrated of [false, true]) {
      it(`${title}${isHydrated ? ', hydrated' : ''}`, async () => {
        const [uncaught, faults, warnings] = [recordUncaught(), recordEvents(document, 'elko-error'), recordWarnings()]
        name('harmless')
        const expected = await history(view, isHydrated)
        warnings.length = 0
        for (const member of MEMBER_NAMES) {
          name(member)
          expect(await history(view, isHydrated), member).to.deep.equal(expected)
          expect([...uncaught, ...faults, ...warnings].join(), member).to.equal('')
        }
      })
    }
  }

  it('when a view is rendered into the form, and Enter submits it', async () => {
    for (const member of MEMBER_NAMES) {
      const page = container(`<form><input type="hidden" name="${member}"></form>`)
      const submits = recordEvents(page, 'submit')
      page.addEventListener('submit', (event) => event.preventDefault())
      const dispose = render([h(Control), () => on()], page.firstChild)
      const key = new KeyboardEvent('keydown', { key: 'Enter', bubbles: true, composed: true })
      page.querySelector(Control).shadowRoot.firstChild.dispatchEvent(key)
      dispose()
      expect([submits.length, page.querySelectorAll('*').length], member).to.deep.equal([1, 2])
    }
  })
})
