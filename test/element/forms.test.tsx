import { expect } from 'chai'
import { formControl, formStatus, hostAria, hostStates, observable, prop } from 'elko'
import { container, defined, microtask, recordEvents, recordUncaught, typeInto } from '../support/dom.js'

function inForm({ tag }, attributes = '') {
  const form = container(`<form><fieldset><label for="it">Label</label><${tag} id="it" name="n" ${attributes}></${tag}></fieldset></form>`).firstChild
  const element = form.querySelector(tag)
  const inner = (element.shadowRoot ?? element).querySelector('input, button')
  return { form, element, inner, entries: () => [...new FormData(form)] }
}

for (const shadow of ['open', false]) {
  describe(`a form control (shadow: ${shadow})`, () => {
    const field = (options, propOptions) => defined(
      { shadow, params: { value: prop.string('', propOptions) }, form: formControl('value', options) },
      ({ value }) => <div><input bind:value={value} disabled={formStatus().disabled} /></div>,
    )
    const toggle = () => defined(
      { shadow, params: { checked: prop.boolean() }, form: formControl('checked') },
      ({ checked }) => <button type="button" onClick={() => checked(!checked())} />,
    )

    it('is submitted under its name', () => {
      const { element, form, entries, inner } = inForm(field(), 'value="a"')
      expect(entries()).to.deep.equal([['n', 'a']])
      element.name = 'm'
      typeInto(inner, 'b')
      expect([entries(), element.form, form.elements.m]).to.deep.equal([[['m', 'b']], form, element])
    })

    it('is reset to its initial value, silently, even when it reflects', () => {
      const { element, form, inner } = inForm(field({}, { reflect: true }), 'value="a"')
      typeInto(inner, 'b')
      const events = recordEvents(form, 'input')
      form.reset()
      expect([element.value, inner.value, events]).to.deep.equal(['a', 'a', []])
      element.setAttribute('value', 'c')
      element.value = 'd'
      form.reset()
      expect(element.value).to.equal('c')
    })

    it('is disabled by its attribute or a fieldset, and its component sees that', () => {
      const { element, form, inner, entries } = inForm(field())
      for (const source of [element, form.firstChild]) {
        source.disabled = true
        expect([inner.disabled, entries()]).to.deep.equal([true, []])
        source.disabled = false
        expect(inner.disabled).to.equal(false)
      }
    })

    it('is focused by its label', () => {
      const { element, form, inner } = inForm(field())
      form.querySelector('label').click()
      expect([inner.getRootNode().activeElement, element.labels.length]).to.deep.equal([inner, 1])
    })

    it('is validated by required, a live rule and setCustomValidity', () => {
      const banned = observable('x')
      const { element, form, inner } = inForm(field({ validate: (value) => value === banned() && 'Banned' }), 'required')
      expect([element.validity.valueMissing, element.matches(':invalid'), form.checkValidity()]).to.deep.equal([true, true, false])
      expect([element.reportValidity(), inner.getRootNode().activeElement]).to.deep.equal([false, inner])
      element.value = 'x'
      expect([element.validationMessage, element.validity.customError]).to.deep.equal(['Banned', true])
      banned('y')
      expect(element.checkValidity()).to.equal(true)
      element.setCustomValidity('Taken')
      expect(element.validationMessage).to.equal('Taken')
    })

    it('fires input and change once each for an edit, with the value in place, and nothing for the page’s writes', () => {
      const { element, form, inner, entries } = inForm(field())
      const log = []
      for (const type of ['input', 'change']) {
        form.addEventListener(type, (event) => log.push([type, event.target === element, entries()[0][1]]))
      }
      element.value = 'page'
      typeInto(inner, 'user')
      inner.dispatchEvent(new Event('change', { bubbles: true }))
      expect(log).to.deep.equal([['input', true, 'user'], ['change', true, 'user']])
    })

    it('works like a checkbox, through its label too', () => {
      const { element, form, inner, entries } = inForm(toggle(), 'required')
      const changes = recordEvents(form, 'change')
      expect([entries(), element.validity.valueMissing]).to.deep.equal([[], true])
      inner.click()
      expect(entries()).to.deep.equal([['n', 'on']])
      element.setAttribute('value', 'yes')
      expect(entries()).to.deep.equal([['n', 'yes']])
      form.querySelector('label').click()
      expect([element.checked, changes.length]).to.deep.equal([false, 2])
    })
  })
}

describe('a form control', () => {
  it('submits many values, and resets to a copy of the first', () => {
    const { element, form, entries } = inForm(defined({ params: { value: prop.json([]) }, form: formControl('value') }), `value='["a",2]'`)
    element.value.push('edited')
    form.reset()
    element.name = 'm'
    expect(entries()).to.deep.equal([['m', 'a'], ['m', '2']])
  })

  it('submits what its submit option gives, and reflects the props that the browser reads', () => {
    const params = { value: prop.number(1), unit: prop.string('px'), disabled: prop.boolean() }
    const { element, entries } = inForm(defined({ params, form: formControl('value', { submit: (value, { unit }) => value + unit() }) }))
    element.unit = 'em'
    expect(entries()).to.deep.equal([['n', '1em']])
    element.disabled = true
    expect(entries()).to.deep.equal([])
  })

  it('takes no clicks while it is disabled, and submits the value that a checkbox is given', () => {
    const { element, entries } = inForm(
      defined({ params: { checked: prop.boolean() }, form: formControl('checked') }, ({ checked }) => <i onClick={() => checked(!checked())} />),
      'checked disabled',
    )
    element.shadowRoot.firstChild.click()
    Object.assign(element, { disabled: false, value: '2' })
    expect(entries()).to.deep.equal([['n', '2']])
  })

  it('survives a rule that throws, and reports it only for a value that the page gave', () => {
    const uncaught = recordUncaught()
    const { element, entries } = inForm(defined({ params: { value: prop.string('') }, form: formControl('value', { validate: (text) => void JSON.parse(text) }) }), 'value=1')
    expect([entries(), uncaught]).to.deep.equal([[['n', '1']], []])
    element.value = 'x'
    expect(uncaught).to.have.length(1)
  })

  it('fires nothing when it corrects the page’s write', () => {
    const { element } = inForm(defined({ params: { value: prop.string('') }, form: formControl('value') }, ({ value }) => void value.subscribe((text) => value(text.toUpperCase()))))
    const events = recordEvents(element, 'input')
    element.value = 'a'
    expect([element.value, events]).to.deep.equal(['A', []])
  })

  it('lets go of what its rule reads', async () => {
    const store = observable('')
    inForm(defined({ params: { value: prop.string('') }, form: formControl('value', { validate: () => store() }) })).element.remove()
    await microtask()
    expect(store.getSubscriptionsCount()).to.equal(0)
  })

  it('needs the prop that it names', () => {
    expect(() => defined({ params: {}, form: formControl('value') })).to.throw(/prop named "value"/)
  })
})

it('custom states and ARIA follow their observables, until disposal', async () => {
  const on = observable(false)
  let internals
  const element = defined({}, (_, host) => {
    internals = host.internals
    hostStates({ on })
    hostAria({ role: 'switch', ariaChecked: on })
  }).connect()
  const state = () => [element.matches(':state(on)'), internals.role, internals.ariaChecked]
  expect(state()).to.deep.equal([false, 'switch', 'false'])
  on(true)
  expect(state()).to.deep.equal([true, 'switch', 'true'])
  element.remove()
  await microtask()
  expect(state()).to.deep.equal([false, null, null])
  expect(() => hostStates({})).to.throw(/hostStates must be called while/)
})

it('a Blob is submitted as FormData submits one', async () => {
  const blob = new Blob(['a'], { type: 'text/plain' })
  const { element, entries } = inForm(defined({ params: { value: prop.value(null) }, form: formControl('value') }))
  const expected = new FormData()
  expected.append('n', blob)
  const described = async (file) => [file.name, file.type, await file.text()]
  for (const value of [blob, [blob]]) {
    element.value = value
    expect(await described(entries()[0][1])).to.deep.equal(await described(expected.get('n')))
  }
})
