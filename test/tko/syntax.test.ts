import { expect } from 'chai'
import { computed, observable, observableArray } from 'elko'
import ko from 'elko/ko'
import { record } from '../support/dom.js'
import { bound, replace, useHandler } from './support.js'

describe("TKO's syntax", () => {
  const textOf = (expression) =>
    bound(`<i data-bind="text: ${expression}"></i>`, { a: observable('abcdef'), n: 1, twice: 2 }).textContent

  for (const [expression, text] of Object.entries({
    'a | uppercase': 'ABCDEF',
    "a|fit:4:'.'|replace: 'a' : n + 1": '2bc.',
    "a() + 'g' | fit: 5 : '-' : 'middle'": 'ab-fg',
    "n ? 'x' : 'y' | uppercase": 'X',
    "n ? 'x' | uppercase : 'y'": 'X',
    "'x' || 'y' | uppercase": 'X',
    "(' ' | default: a) + [n | json]": 'abcdef1',
    "'😀😀😀😀😀' | fit: 4 : '…'": '😀😀😀…',
    'n | 4 | twice': '7',
    '@a + @n + @(=> a) + -@n + !@a': 'abcdef1abcdef-1false',
    '(@a).length + @[a][0] | uppercase': '6ABCDEF',
    'Object.keys({ aria-label: 1, --gap : 2, col-md-6: 3, get-x: 4, a.b: 5, 2xl: 6, n, w-1/2: n-1 })':
      'aria-label,--gap,col-md-6,get-x,a.b,2xl,n,w-1/2',
    '{ ...n?{x:1}:{}, y/**/:n?2:3 }.y': '2',
    // Without the switch, these are JavaScript's.
    "[!a, typeof a, n == '1', this === window]": 'false,function,true,true',
  }))
    it(`reads ${expression}`, () => expect(textOf(expression)).to.equal(text))

  it('takes | for a filter once that is registered', () => {
    expect(textOf('n | twice')).to.equal('3')
    replace(ko.filters, 'twice', (value) => value * 2)
    expect(textOf('n | twice')).to.equal('2')
  })

  it('reads dotted names and bare arrows', () => {
    const n = observable(1)
    const markup = `<i data-bind="attr.title: n, attr: { id: 'a' }, css.on: n() > 1, event.click: => n(2)"></i>`
    const element = bound(markup, { n }).$('i')
    element.click()
    expect([element.title, element.id, element.className]).to.deep.equal(['2', 'a', 'on'])
  })

  it('calls with @, on the object, and writes through it', () => {
    const model = { user: { first: 'Ada', name() { return this.first } }, n: observable('1'), self: () => model.self }
    const root = bound('<i data-bind="text: @user.name"></i><input data-bind="value: @n">', model)
    root.$('input').value = '2'
    root.$('input').dispatchEvent(new Event('change'))
    expect([root.textContent, model.n()]).to.deep.equal(['Ada', '2'])
    expect(() => bound('<i data-bind="text: @self"></i>', model)).to.throw('@ still had a function after 100 calls')
  })

  for (const [attributes, expected] of Object.entries({
    'data-bind="on.click: log(1)"': [1],
    'data-bind="on.click: log(1), event.click: => log(2), click: => log(3), on.keyup: log(4)"': [1, 2, 3, 4],
    'data-bind="on.click: hear"': ['click'],
    'data-bind="on.click: (_, event) => log(event.type)"': ['click'],
    'data-bind="on.click: give(hear)"': [],
    'ko-on.keyup="log(1)"': [1],
  }))
    it(`runs ${attributes} at the event`, () => {
      const heard = []
      const log = (value) => void heard.push(value)
      const model = { log, hear: (_, event) => log(event.type), give: (value) => value }
      const element = bound(`<i ${attributes}></i>`, model).$('i')
      expect(heard).to.be.empty
      for (const type of ['click', 'keyup']) element.dispatchEvent(new Event(type))
      expect(heard).to.deep.equal(expected)
    })

  it("leaves a plain on to be another binding's option, and gives way to a page's own", () => {
    useHandler('label', { init: (element, _, all) => void (element.title = all.get('on').word) })
    expect(bound(`<i data-bind="label, on: { word: 'yes' }"></i>`).$('i').title).to.equal('yes')
    useHandler('on', { init: (element, value) => void (element.title = value().tap) })
    expect(bound('<i data-bind="on.tap: 1 + 1"></i>').$('i').title).to.equal('2')
  })

  it("sees options.bindingGlobals, after the page's own", () => {
    replace(ko.options, 'bindingGlobals', { shout: (word) => `${word}!`, Math: {} })
    expect(textOf('shout(Math.abs(-1))')).to.equal('1!')
  })

  it('follows options.strictEquality', () => {
    const text = "[n == '1', n != '1']"
    expect(textOf(text)).to.equal('true,false')
    replace(ko.options, 'strictEquality', true)
    expect(textOf(text)).to.equal('false,true')
  })

  it('chains if, elseif and else, on elements and comments', () => {
    const n = observable(1)
    const root = bound(
      '<i data-bind="if: n() == 1">a</i> <!-- ko elseif: n() < 3 -->b<!-- ko if: 0 --><!-- /ko --><!-- /ko -->' +
        '<i data-bind="else">c</i><i data-bind="unless: n() == 2">d</i><i data-bind="if: n() > 2">e<!-- else -->f</i>',
      { n },
    )
    expect([1, 2, 3, 1].map((value) => (n(value), root.textContent))).to.deep.equal(['a df', ' bf', ' cde', 'a df'])
    expect(() => bound('<i></i><i data-bind="else"></i>')).to.throw(/"else" must come right after/)
  })

  it('has each, with a name for the item and an else for no items', () => {
    const list = observableArray([1])
    const markup =
      `<p data-bind="each: list, as: 'n'"><i data-bind="text: n + unit"></i></p><p data-bind="else">none</p>`
    const root = bound(markup, { list, unit: 'g' })
    expect(root.textContent).to.equal('1g')
    list.pop()
    expect(root.textContent).to.equal('none')
  })

  it("gives way to a page's own else and transition", () => {
    for (const name of ['else', 'transition']) useHandler(name, { init: (element) => void (element.title += name) })
    const text = observable('a')
    const element = bound(`<i data-bind="else, transition: 'mine', text: text"></i>`, { text }).$('i')
    text('b')
    expect([element.title, element.textContent]).to.deep.equal(['elsetransition', 'b'])
  })
})

describe('helper methods', () => {
  it('wait for values, and then let go', async () => {
    const [n, heard] = [observable(1), []]
    n.once((value) => heard.push(value))
    const promises = [n.next(), n.when(1), n.when((value) => value > 2), n.yet(1), n.when(3, 'three')]
    n.modify((value) => value + 1)
    n(3)
    expect([heard, await Promise.all(promises)]).to.deep.equal([[2], [2, 1, 3, 2, 'three']])
    expect(n.getSubscriptionsCount()).to.equal(0)
  })
})

describe('proxy', () => {
  it('tracks properties, computes functions, and writes through', () => {
    const source = { x: 1, square(...written) { return written.length ? (this.x = written[0] ** 0.5) : this.x ** 2 } }
    const model = ko.proxy(source)
    const heard = record(computed(() => `${model.square} ${model.y}`))
    model.x = 2
    model.y = 'y'
    model.square = 9
    delete model.y
    expect(heard).to.deep.equal(['4 undefined', '4 y', '9 y', '9 undefined'])
    expect([model({ x: 4 }), source.x, ko.proxy.peek(model, 'square')]).to.deep.equal([source, 4, 16])
    expect(JSON.stringify(model)).to.equal('{"x":4,"square":16}')
  })

  it('serves as a view model', () => {
    const model = ko.proxy({ name: 'a' })
    const root = bound('<i data-bind="text: name"></i>', model)
    model.name = 'b'
    expect(root.textContent).to.equal('b')
  })
})

describe('<!-- else --> in a list', () => {
  for (const name of ['foreach', 'each'])
    it(`shows while ${name} has no items`, () => {
      const list = observableArray()
      const root = bound(`<p data-bind="${name}: list, as: 'n'"><b ko-text="n"></b><!-- else -->none</p>`, { list })
      const texts = [[], [1, 2], []].map((items) => (list(items), root.textContent))
      expect(texts).to.deep.equal(['none', '12', 'none'])
      ko.cleanNode(root)
      expect(list.getSubscriptionsCount()).to.equal(0)
    })

  it("keeps a select's value", () => {
    const picked = observable('b')
    const options = '<option ko-text="$data"></option><!-- else --><option>none</option>'
    const root = bound(`<select data-bind="value: picked, foreach: ['a', 'b']">${options}</select>`, { picked })
    expect([picked(), root.$('select').value]).to.deep.equal(['b', 'b'])
  })
})
