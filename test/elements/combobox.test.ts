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

  it('offers nothing from the list before while it loads, and loads again after a failure', async () => {
    const { calls, loadOptions } = manualLoader()
    const { element, input, active } = combobox({ loadOptions })
    element.addEventListener('load-failed', (event) => event.preventDefault())
    press(element, 'ArrowDown')
    calls[0].resolve(['Peru'])
    await until(() => shown(element).length)
    typeInto(input, 'swe')
    for (const key of ['ArrowDown', 'Enter', 'Tab']) press(element, key)
    expect([element.value, shown(element), active()]).to.eql(['', [], undefined])
    calls[1].reject(Error('down'))
    await wait()
    press(element, 'ArrowDown')
    calls[2].resolve(['Sweden'])
    await wait()
    for (const key of ['ArrowDown', 'Enter']) press(element, key)
    expect(element.value).to.equal('Sweden')
  })

  it('keeps its active option as the options change, and chooses none that has gone', () => {
    const { element, active } = combobox({ options: ['a', 'b'] })
    press(element, 'ArrowUp')
    element.options = ['a', 'new', 'b', 'c']
    expect(active()).to.equal('b')
    element.options = ['a', 'new', 'c']
    press(element, 'Enter')
    expect(element.value).to.equal('')
  })

  it('finds what a typesetter wrote, and keeps the chosen one of two with one label', () => {
    const twins = [1, 2].map((value) => ({ value, label: 'Große\u00a0Mühle' }))
    const { element, input } = combobox({ options: twins, value: '2' })
    typeInto(input, 'muehle')
    expect(shown(element)).to.have.length(2)
    typeInto(input, 'grosse muhle')
    input.blur()
    expect([element.value, input.value]).to.eql(['2', twins[1].label])
  })

  for (const [types, isFocused] of [
    [[], false], [[], true], [['input'], false], [['change'], false], [['input', 'change'], true],
  ]) {
    it(`submits what it shows after a script writes its input: [${types}], focused: ${isFocused}`, async () => {
      const { form, input } = combobox()
      if (!isFocused) input.blur()
      const seen = []
      for (const text of ['peru', 'AT', 'Nowhere', 'Egypt', '']) {
        input.value = text
        for (const type of types) input.dispatchEvent(new Event(type, { bubbles: true }))
        await wait()
        seen.push(`${input.value}=${new FormData(form).get('country')}`)
      }
      expect(seen).to.eql(['Perú=Perú', 'Austria=at', 'Austria=at', 'Austria=at', '='])
    })
  }

  it('submits what was typed when the form is submitted with the focus still in it', () => {
    const { element, form, input } = combobox({ value: 'Perú', required: true })
    const sent = []
    form.onsubmit = (event) => (event.preventDefault(), sent.push([input.value, new FormData(form).get('country')]))
    const submit = (text) => (typeInto(input, text), form.requestSubmit())
    submit('austria')
    submit('Ch')
    submit('')
    element.allowCustom = true
    submit('Chad')
    expect(sent).to.eql([['Austria', 'at'], ['Ch', 'at'], ['', 'at'], ['Chad', 'Chad']])
  })

  it('loads the option for what was filled in, unless a reset overtakes that', async () => {
    const { calls, loadOptions } = manualLoader()
    const { element, form, input } = combobox({ loadOptions })
    input.blur()
    for (const [value, label] of [['se', 'Sweden'], ['no', 'Norway']]) {
      typeInto(input, label)
      if (value === 'no') form.reset()
      calls.at(-1).resolve([{ value, label }])
      await wait()
      expect([element.value, input.value]).to.eql(value === 'no' ? ['', ''] : [value, label])
    }
    element.value = 'se'
    expect(input.value).to.equal('Sweden')
  })

  it('is invalid after a blocked submit, with a custom error, or if the page says so', async () => {
    const { element, form, input } = combobox({ required: true })
    const after = async (act) => (act(), await wait(), input.getAttribute('aria-invalid'))
    expect(await after(() => {})).to.equal(null)
    expect(await after(() => form.requestSubmit())).to.equal('true')
    expect(await after(() => form.reset())).to.equal(null)
    expect(await after(() => element.setCustomValidity('Taken'))).to.equal('true')
    expect(await after(() => element.setCustomValidity(''))).to.equal(null)
    expect(await after(() => element.setAttribute('aria-invalid', 'true'))).to.equal('true')
  })

  it('closes its list when the field is scrolled out of a box, and a key brings both back', async () => {
    const { element, form } = combobox()
    form.style.cssText = 'height: 60px; overflow: auto; margin-top: 200px'
    form.insertAdjacentHTML('beforeend', '<div style="height: 500px"></div>')
    press(element, 'ArrowDown')
    form.scrollTop = 100
    await until(() => !one(element, ':popover-open'))
    press(element, 'ArrowDown')
    expect([form.scrollTop < 10, shown(element).length]).to.eql([true, 4])
  })
})

describe('elko-combobox with a long list', () => {
  // Every seventh wraps, so the heights differ.
  const many = (length) => Array.from({ length }, (_, value) => ({ value, label: `${value} ${'wide '.repeat(value % 7 ? 0 : 20)}` }))
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))

  /** The indexes of the options that can be seen. */
  function inView(element) {
    const { top, bottom } = one(element, '[role=listbox]').getBoundingClientRect()
    const isSeen = (box) => box.bottom > top + 5 && box.top < bottom - 5
    return all(element, '[role=option]').filter((row) => isSeen(row.getBoundingClientRect())).map((row) => parseInt(row.textContent))
  }

  async function scroll(element, to) {
    const box = one(element, '[role=listbox]')
    box.scrollTop = to(box)
    await frame()
    await frame()
    expect(shown(element).length).to.be.at.most(201)
    return inView(element)
  }

  for (const length of [10_000, 200_000]) {
    it(`renders a window of ${length} options, wherever the keys and the scroll bar go`, async () => {
      const { element, active } = combobox({ options: many(length) })
      press(element, 'ArrowUp')
      expect([parseInt(active()), shown(element).length <= 201]).to.eql([length - 1, true])
      await frame()
      expect(inView(element)).to.include(length - 1)
      expect((await scroll(element, (box) => box.scrollHeight / 2))[0]).to.be.closeTo(length / 2, length / 50)
      expect(parseInt(active())).to.equal(length - 1)
      expect(await scroll(element, () => 0)).to.include(0)
      expect(await scroll(element, (box) => box.scrollHeight)).to.include(length - 1)
      press(element, 'ArrowDown')
      await frame()
      expect(inView(element)).to.include(0)
    })
  }

  it('skips no option as it is scrolled, and keeps its place when options are put before', async () => {
    const { element } = combobox({ options: many(1000) })
    press(element, 'ArrowDown', { altKey: true })
    let before = await scroll(element, (box) => box.scrollHeight / 2)
    for (let step = 0; step < 15; step++) {
      const now = await scroll(element, (box) => box.scrollTop - box.clientHeight + 20)
      expect(now.at(-1)).to.be.within(before[0] - 1, before[0] + 1)
      before = now
    }
    element.options = [...Array.from({ length: 500 }, (_, index) => `new ${index}`), ...element.options]
    await frame()
    expect(inView(element)).to.eql(before)
  })
})
