// Radios, buttons, wrapping and names, in every engine. The oracle beside this has real keys, but only Chromium.
import { expect } from 'chai'
import { formButton, formControl, formRadio, formStatus, h, observable, prop } from 'elko'
import { container, defined, microtask, mounted, recordEvents, typeInto, wait } from '../../support/dom.js'
import { defineControls, WAYS } from './controls.js'

defineControls()

const entriesOf = (form, submitter) => `${new URLSearchParams(new FormData(form, submitter))}`
const press = (target, key) => target.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true, cancelable: true }))

function formWith(markup, way) {
  const form = container(`<form>${markup.replace(/<(\/?)@/g, `<$1${way}-`)}</form>`).firstChild
  const sent = []
  form.onsubmit = (event) => (sent.push(entriesOf(form, event.submitter)), false)
  return { form, sent }
}

for (const way of Object.keys(WAYS)) {
  describe(`controls (${way})`, () => {
    it('a button submits once with its name, another resets, and neither leaves a node behind', async () => {
      const { form, sent } = formWith('<@text name="a" value="x"></@text><@button name="go" value="1"></@button><@button type="reset"></@button>', way)
      const [field, send, reset] = form.children
      const size = form.querySelectorAll('*').length
      field.value = 'y'
      send.click()
      reset.click()
      await wait(5)
      expect([sent, entriesOf(form), form.querySelectorAll('*').length]).to.deep.equal([['a=y&go=1'], 'a=x', size])
    })

    it('radios exclude each other by name and form, and are required as a group', () => {
      const markup = '<@radio name="r" value="s" required></@radio><@radio name="r" value="m"></@radio>'
      const [{ form }, { form: other }] = [formWith(markup, way), formWith(markup.replace('required', 'checked'), way)]
      const [small, medium] = form.children
      const changes = recordEvents(form, 'change')
      expect([medium.validity.valueMissing, form.checkValidity()]).to.deep.equal([true, false])
      small.click()
      medium.click()
      expect([entriesOf(form), entriesOf(other), form.checkValidity(), changes.map(({ target }) => target.value)]).to.deep.equal(['r=m', 'r=s', true, ['s', 'm']])
      medium.remove()
      expect(small.validity.valueMissing).to.equal(true)
    })

    it('an inner input’s validity is the element’s', () => {
      const { form } = formWith('<@email name="a" value="no"></@email><input type="email" pattern=".*org" value="no">', way)
      const [ours, theirs] = form.children
      for (const value of ['no', 'a@b.com', 'a@b.org']) {
        ours.value = theirs.value = value
        const [found, expected] = [ours, theirs].map((each) => [each.matches(':invalid'), each.validity.typeMismatch, each.validity.patternMismatch, each.validationMessage])
        expect(found).to.deep.equal(expected)
      }
    })
  })
}

describe('a form control', () => {
  it('submits on Enter and is disabled through a wrapper', () => {
    const wrapper = defined({ params: { value: prop.string('') }, form: formControl('value') }, ({ value }) => <shadow-text bind:value={value} />)
    const { form, sent } = formWith(`<${wrapper.tag} name="a"></${wrapper.tag}>`)
    const input = form.firstChild.shadowRoot.firstChild.shadowRoot.querySelector('input')
    typeInto(input, 'x')
    press(input, 'Enter')
    form.firstChild.disabled = true
    expect([sent, input.disabled]).to.deep.equal([['a=x'], true])
  })

  it('counts a built-in control’s validity only if asked, and follows its attributes', async () => {
    const limit = observable(9)
    const [asking, silent] = [{ inheritValidity: true }, {}].map((options) => defined(
      { params: { value: prop.number(5), min: prop.number(0) }, form: formControl('value', options) },
      ({ value, min }) => <input type="number" min={min} max={limit} bind:value={value} />,
    ).connect())
    const invalid = () => [asking, silent].map((element) => element.matches(':invalid'))
    asking.min = silent.min = 6
    expect(invalid()).to.deep.equal([true, false])
    asking.min = 0
    expect(invalid()).to.deep.equal([false, false])
    limit(2)
    await microtask()
    expect(invalid()).to.deep.equal([true, false])
  })

  it('keeps the name that its view gives, adds to its description, and tells the view of the page’s name', async () => {
    const own = observable('Own')
    const { tag } = defined({ params: { value: prop.string('') }, form: formControl('value') }, () =>
      <><input aria-label={own} aria-describedby="note" /><p id="note">{formStatus().label}</p></>)
    const page = container(`<label for="it">Page</label><${tag} id="it" aria-describedby="hint"></${tag}><p id="hint">Hint</p>`)
    const [input, note] = page.children[1].shadowRoot.children
    expect([input.ariaLabel, note.textContent, input.ariaDescribedByElements]).to.deep.equal(['Own', 'Page', [note, page.lastChild]])
    own(undefined)
    await microtask()
    expect([input.ariaLabel, input.ariaLabelledByElements]).to.deep.equal(['Page', [page.firstChild]])
  })

  it('in light DOM, shows a one-way value again after a reset', () => {
    const { tag } = defined({ shadow: false, params: { value: prop.string('') }, form: formControl('value') }, ({ value }) => <input value={value} />)
    const { form } = formWith(`<${tag} value="start"></${tag}>`)
    form.reset()
    expect(form.querySelector('input').value).to.equal('start')
  })
})

describe('radios', () => {
  it('have one tab stop, which the arrow keys move past a disabled one', async () => {
    const { form } = formWith('<@radio name="r"></@radio><@radio name="r" disabled></@radio><@radio name="r"></@radio>', 'lit')
    const stops = () => [...form.children].map((radio) => radio.tabIndex)
    await microtask()
    expect(stops()).to.deep.equal([0, -1, -1])
    press(form.firstChild, 'ArrowDown')
    await microtask()
    expect([stops(), form.lastChild.checked, document.activeElement === form.lastChild]).to.deep.equal([[-1, -1, 0], true, true])
  })

  it('take bind:group', () => {
    const size = observable(2)
    const radios = [...mounted([1, 2, 3].map((value) => h('shadow-radio', { name: 'size', value, 'bind:group': size }))).children]
    expect(radios.map((radio) => radio.checked)).to.deep.equal([false, true, false])
    radios[2].click()
    expect(size()).to.equal(3)
    size(1)
    expect([radios.map((radio) => radio.checked), size()]).to.deep.equal([[true, false, false], 1])
  })

  it('need a boolean prop named checked', () => {
    expect(() => defined({ params: { checked: prop.string('') }, form: formRadio() })).to.throw(/checked: prop.boolean/)
  })
})

it('a button may declare its attributes as props, and closes a dialog with its value', () => {
  const { tag } = defined({ params: { type: prop.oneOf(['submit', 'reset'], 'submit'), value: prop.string('') }, form: formButton() })
  const dialog = container(`<dialog open><form method="dialog"><${tag}></${tag}></form></dialog>`).firstChild
  const button = dialog.querySelector(tag)
  Object.assign(button, { type: 'reset', value: 'yes' }).click()
  expect(dialog.open).to.equal(true)
  Object.assign(button, { type: 'submit' }).click()
  expect([dialog.open, dialog.returnValue]).to.deep.equal([false, 'yes'])
})
