import { expect } from 'chai'
import { batch, defineElement, prop } from 'elko'
import { tasks } from 'elko/extenders'
import fc from 'fast-check'
import { container, defined, microtask, newTag, record, recordEvents, recordWarnings } from '../support/dom.js'

const withProp = (spec) => defined({ params: { myValue: spec } }).create()
const date = prop.custom({ parse: (text) => (isNaN(new Date(text)) ? undefined : new Date(text)), format: (value) => value.toISOString() }, null)
const size = prop.oneOf(['small', 'Large', 3], 'small')

describe('props', () => {
  const conversions = [
    ['string', prop.string('d'), { a: 'a', '': '' }, [[null, 'd'], ['', ''], [5, '5']], []],
    ['number', prop.number(7), { ' 1.5 ': 1.5, 0: 0, '-1e3': -1000 }, [[null, 7], ['', 7], [' 2', 2]], ['12px', ' ', 'NaN']],
    ['boolean', prop.boolean(false), { '': true, 0: true, ' FALSE ': false }, [[null, false], ['', false], ['False', false], ['x', true], [1, true]], []],
    ['boolean that defaults to true', prop.boolean(true), { false: false }, [[null, true], ['', true]], []],
    ['oneOf', size, { ' LARGE ': 'Large', 3: 3 }, [[null, 'small'], ['', 'small'], ['large', 'Large'], [3, 3]], ['huge']],
    ['json', prop.json([1]), { '{"a":1}': { a: 1 }, null: null }, [[null, null], ['', [1]], ['[2]', '[2]']], ['{a}']],
    ['custom', date, { '2020-01-01': new Date('2020-01-01') }, [[null, null]], ['never']],
  ]
  for (const [kind, spec, attributes, properties, invalid] of conversions) {
    it(`convert a ${kind}`, () => {
      const warnings = recordWarnings()
      const element = withProp(spec)
      const fallback = element.myValue
      for (const [text, value] of Object.entries(attributes)) {
        element.setAttribute('my-value', text)
        expect(element.myValue, text).to.deep.equal(value)
      }
      for (const [input, value] of properties) {
        element.myValue = input
        expect(element.myValue, String(input)).to.deep.equal(value)
      }
      element.removeAttribute('my-value')
      expect([element.myValue, warnings]).to.deep.equal([fallback, []])
      for (const text of invalid) {
        element.setAttribute('my-value', Object.keys(attributes)[0])
        element.setAttribute('my-value', text)
        expect([element.myValue, element.getAttribute('my-value')]).to.deep.equal([fallback, text])
        expect(warnings.splice(0).join('\n')).to.match(/^[^\n]*$/).and.contain(element.localName).and.contain(`"${text}" for my-value`)
      }
    })
  }

  it('never throw, whatever is written', () => {
    const warnings = recordWarnings()
    const circular = {}
    circular.self = circular
    withProp(prop.json(null, { reflect: true })).myValue = circular
    for (const input of [Object.create(null), Symbol(), NaN, {}]) {
      expect(Object.assign(withProp(prop.number(1)), { myValue: input }).myValue).to.equal(1)
    }
    expect(warnings).to.have.length(5)
  })

  it('take the attribute that the options name, or none', () => {
    const params = { a: prop.string('', { attribute: 'Data-A' }), b: prop.string('', { attribute: false }), c: prop.value(1), maxURL: prop.string() }
    expect(defined({ params }).type.observedAttributes).to.deep.equal(['data-a', 'max-url', 'defer-hydration', 'elko-ssr', 'elko-props'])
  })

  it('never share a mutable default', () => {
    const { create } = defined({ params: { data: prop.value({ list: [] }) } })
    const element = create()
    element.data.list.push(1)
    expect(create().data).to.deep.equal({ list: [] })
    element.data = undefined
    expect(element.data).to.deep.equal({ list: [] })
  })

  it('reflect each write, even of the default, but not an untouched default or the author’s own text', () => {
    const element = container().appendChild(withProp(prop.number(0, { reflect: true })))
    const after = (change) => (change(), element.getAttribute('my-value'))
    expect(after(() => {})).to.equal(null)
    expect(after(() => element.observables.myValue(0))).to.equal('0')
    expect(after(() => element.setAttribute('my-value', '03'))).to.equal('03')
    expect(after(() => (element.myValue = undefined))).to.equal(null)
    expect(after(() => batch(() => expect(after(() => (element.myValue = 4))).to.equal(null)))).to.equal('4')
    expect(after(() => batch(() => { element.myValue = 5; element.setAttribute('my-value', '06') }))).to.equal('06')
  })

  it('reflect booleans by presence, or as "false" against a default of true', () => {
    const texts = [false, true].flatMap((fallback) => [true, false].map((myValue) =>
      Object.assign(withProp(prop.boolean(fallback, { reflect: true })), { myValue }).getAttribute('my-value')))
    expect(texts).to.deep.equal(['', null, '', 'false'])
  })

  it('keep a reflected object’s identity, and reflect an edit in place', () => {
    const [element, list] = [withProp(prop.json([], { reflect: true })), [1]]
    const heard = record(element.observables.myValue)
    element.myValue = list
    expect(element.myValue).to.equal(list)
    list.push(2)
    element.observables.myValue.valueHasMutated()
    expect([element.getAttribute('my-value'), heard.length]).to.deep.equal(['[1,2]', 2])
  })

  it('notify of the observable’s writes only, a correction of the page’s included', () => {
    const element = withProp(prop.number(0, { notify: true }))
    const named = withProp(prop.number(0, { notify: 'moved' }))
    const [events, namedEvents] = [recordEvents(element, 'my-value-changed'), recordEvents(named, 'moved')]
    element.observables.myValue.subscribe((value) => value > 9 && element.observables.myValue(9))
    element.myValue = 1
    element.setAttribute('my-value', '2')
    for (const value of [3, 3]) element.observables.myValue(value)
    element.myValue = 50
    named.observables.myValue(4)
    expect([...events, ...namedEvents].map((event) => event.detail)).to.deep.equal([3, 9, 4])
  })

  it('tell the page’s writes from the observable’s when notification is deferred', () => {
    const element = withProp(prop.number(0, { notify: true }))
    const events = recordEvents(element, 'my-value-changed')
    element.observables.myValue.extend({ deferred: true })
    element.myValue = 1
    tasks.runEarly()
    element.observables.myValue(2)
    tasks.runEarly()
    expect(events.map((event) => event.detail)).to.deep.equal([2])
  })

  for (const reflect of [false, true]) {
    it(`keep a property from before the definition, over the attribute (reflect: ${reflect})`, () => {
      const tag = newTag()
      const element = container(`<${tag} a="1" b="1"></${tag}>`).firstChild
      element.a = 2
      element.c = 2
      const number = prop.number(0, { reflect })
      defineElement(tag, { params: { a: number, b: number, c: number } }, ({ a, b, c }) => [a, b, c])
      expect([element.shadowRoot.textContent, element.getAttribute('a')]).to.deep.equal(['212', reflect ? '2' : '1'])
      element.setAttribute('a', '3')
      element.setAttribute('c', '4')
      element.b = 5
      expect(element.shadowRoot.textContent).to.equal('354')
    })
  }

  it('follow a model through random attributes, properties, connections and disconnections', async () => {
    recordWarnings()
    let running = 0
    const { create } = defined({ params: { n: prop.number(7, { reflect: true, notify: true }) } }, ({ n }) => {
      running++
      return n
    })
    const value = fc.constantFrom(1, 2, 7, undefined)
    const step = fc.oneof(
      fc.tuple(fc.constant('attribute'), fc.constantFrom('1', ' 2', '7', 'bad', null)),
      fc.tuple(fc.constantFrom('property', 'observable'), value),
      fc.tuple(fc.constantFrom('connect', 'disconnect', 'settle')),
    )
    const parent = container()
    await fc.assert(fc.asyncProperty(fc.array(step, { maxLength: 25 }), async (steps) => {
      const element = create()
      const [heard, events] = [record(element.observables.n), recordEvents(element, 'n-changed')]
      const model = { value: 7, attribute: null, alive: false, starts: running, heard: [], events: 0 }
      for (const [action, input] of steps) {
        const before = model.value
        if (action === 'attribute') {
          if (input !== null) element.setAttribute('n', input)
          else element.removeAttribute('n')
          if (input !== null || model.attribute !== null) model.value = Number(input) || 7
          model.attribute = input
        } else if (action === 'connect') {
          parent.append(element)
          if (!model.alive) model.starts++
          model.alive = true
        } else if (action === 'disconnect') {
          element.remove()
        } else if (action === 'settle') {
          await microtask()
          model.alive = element.isConnected
        } else {
          if (action === 'property') element.n = input
          else element.observables.n(input)
          model.value = input ?? 7
          model.attribute = input?.toString() ?? null
        }
        if (model.value !== before) model.heard.push(model.value)
        if (model.value !== before && action === 'observable') model.events++
        expect({
          value: element.n,
          attribute: element.getAttribute('n'),
          alive: element.shadowRoot?.textContent === `${model.value}`,
          starts: running,
          heard,
          events: events.length,
        }).to.deep.equal(model)
      }
      element.remove()
    }), { seed: 5, numRuns: 300 })
  })
})
