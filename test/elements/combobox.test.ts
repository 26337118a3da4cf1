import 'elko/elements/combobox'
import { expect } from 'chai'
import { container, recordEvents, recordWarnings, typeInto, until, wait } from '../support/dom.js'
import { all, create, details, one, press, texts } from './support.js'

const options = [{ value: 'at', label: 'Austria' }, { value: 'eg', label: 'Egypt', disabled: true }, 'Perú', '<b>']
const shown = (element) => texts(element, '[role=option]')
const message = (element) => one(element, '[part=message]').textContent

function combobox(props = {}) {
  const form = container('<form><label for="c">Country</label></form>').firstChild
  const element = create('elko-combobox', { id: 'c', name: 'country', options, ...props }, form)
  const input = one(element, 'input')
  input.focus()
  const active = () => element.shadowRoot.getElementById(input.getAttribute('aria-activedescendant'))?.textContent
  return { element, form, input, active }
}

/** A loader whose answers the test gives. */
function manualLoader() {
  const calls = []
  const loadOptions = (query, { signal }) =>
    new Promise((resolve, reject) => calls.push({ query, signal, resolve, reject }))
  return { calls, loadOptions }
}

describe('elko-combobox', () => {
  it('filters as the user types, and submits only what they choose', () => {
    const { element, form, input } = combobox()
    const heard = [recordEvents(form, 'input'), recordEvents(form, 'change')]
    typeInto(input, 'peru')
    expect([shown(element), input.getAttribute('aria-expanded'), element.value]).to.eql([['Perú'], 'true', ''])
    typeInto(input, 'TRI')
    one(element, '[role=option]').click()
    expect([input.value, new FormData(form).get('country'), shown(element)]).to.eql(['Austria', 'at', []])
    expect(heard.map((events) => events.length)).to.eql([1, 1])
  })

  it('has the keys of an editable combobox, and skips disabled options', () => {
    const { element, input, active } = combobox()
    const walk = (...keys) => keys.map((key) => (press(element, key), active()))
    expect(walk('ArrowUp', 'ArrowDown', 'ArrowDown', 'Home', 'ArrowDown', 'ArrowDown', 'Enter', 'ArrowDown', 'Escape'))
      .to.eql(['<b>', 'Austria', 'Perú', undefined, 'Austria', 'Perú', undefined, 'Perú', undefined])
    press(element, 'ArrowDown', { altKey: true })
    expect([shown(element).length, active()]).to.eql([4, undefined])
    typeInto(input, 'x')
    expect(press(element, 'Enter', { isComposing: true })).to.equal(false)
    expect([1, 2, 3].map(() => press(element, 'Escape'))).to.eql([true, true, false])
    expect(input.value).to.equal('Perú')
  })

  it('on leaving, takes an exact label or an empty field, and other text only with allowCustom', () => {
    const { element, input } = combobox()
    const leaveWith = (text) => (input.focus(), typeInto(input, text), input.blur(), [element.value, input.value])
    expect(['austria', 'Egypt', ''].map(leaveWith)).to.eql([['at', 'Austria'], ['at', 'Austria'], ['', '']])
    element.allowCustom = true
    expect(leaveWith('Mu')).to.eql(['Mu', 'Mu'])
  })

  it('is labelled, required, reset, disabled and submitted as a built-in control is', async () => {
    const { element, form, input } = combobox({ required: true })
    let submits = 0
    form.onsubmit = (event) => (event.preventDefault(), submits++)
    expect([input.getAttribute('aria-label'), form.checkValidity()]).to.eql(['Country', false])
    for (const key of ['ArrowDown', 'Enter', 'Enter']) press(element, key)
    await wait()
    expect(submits).to.equal(1)
    form.reset()
    typeInto(input, 'half')
    form.reset()
    expect([element.value, input.value]).to.eql(['', ''])
    press(element, 'ArrowDown')
    element.disabled = true
    expect([input.disabled, shown(element)]).to.eql([true, []])
  })

  it('takes its name and description from what its ARIA attributes point at', () => {
    const page = container(`<p id="n">Town</p><p id="d">Where you live</p>
      <elko-combobox aria-labelledby="n" aria-describedby="d"></elko-combobox>`)
    const input = one(page.lastChild, 'input')
    expect(['label', 'description'].map((name) => input.getAttribute(`aria-${name}`)))
      .to.eql(['Town', 'Where you live'])
  })

  it('finds the label of a value whose options come later', () => {
    const { element, input } = combobox({ value: 'at', options: [] })
    element.options = options
    expect(input.value).to.equal('Austria')
  })

  it('never lets a stale answer or a stale failure win', async () => {
    const { calls, loadOptions } = manualLoader()
    const { element, input } = combobox({ loadOptions })
    for (const text of ['a', 'ab', 'abc']) typeInto(input, text)
    expect([message(element), calls.map(({ signal }) => signal.aborted)]).to.eql(['Loading…', [true, true, false]])
    calls[2].resolve([{ value: 7, label: 'Fresh' }])
    await wait()
    calls[0].resolve(['Stale'])
    calls[1].reject(Error('stale'))
    await wait()
    expect([shown(element), message(element)]).to.eql([['Fresh'], ''])
    one(element, '[role=option]').click()
    expect([element.value, input.value, calls.length]).to.eql(['7', 'Fresh', 3])
  })

  it('reports a failure, waits for a pause in typing, and aborts when it is removed', async () => {
    const { calls, loadOptions } = manualLoader()
    const { element, input } = combobox({ loadOptions, debounce: 1, errorLabel: 'Fehler' })
    const failures = recordEvents(element, 'load-failed')
    element.addEventListener('load-failed', (event) => event.preventDefault())
    for (const text of ['a', 'ab']) typeInto(input, text)
    ;(await until(() => calls[0])).resolve({ items: [] })
    await until(() => failures.length)
    expect([calls[0].query, message(element)]).to.eql(['ab', 'Fehler'])
    expect(details(failures)[0].message).to.include('expected an array')
    typeInto(input, 'abc')
    await until(() => calls[1])
    element.remove()
    await wait()
    expect(calls[1].signal.aborted).to.equal(true)
  })

  it('shows its list outside a box that clips, and renders a long one as it is scrolled', async () => {
    const { element, form } = combobox({ options: Array.from({ length: 5000 }, (_, index) => `No. ${index}`) })
    form.style.cssText = 'overflow: hidden; transform: scale(1)'
    press(element, 'ArrowDown')
    const { left, top } = all(element, '[role=option]')[1].getBoundingClientRect()
    expect(element.shadowRoot.elementFromPoint(left + 2, top + 2).textContent).to.equal('No. 1')
    expect(shown(element)).to.have.length(100)
    await wait()
    one(element, '[role=listbox]').scrollTop = 1e6
    await until(() => shown(element).length > 100)
  })

  it('warns of bad options and offers the rest', () => {
    const warnings = recordWarnings()
    const { element } = combobox({ options: ['a', { label: 'b' }, 'a'] })
    press(element, 'ArrowDown')
    expect(shown(element)).to.eql(['a'])
    expect(warnings).to.have.length(1)
    expect(warnings[0]).to.include('<elko-combobox> cannot use an object for options[1]')
  })
})
