// The switch lasts as long as the page, which each test file has to itself.
import { expect } from 'chai'
import ko from 'elko/ko'
import { mounted, wait } from '../support/dom.js'
import { bound, register, replace, useHandler } from './support.js'

const madeEarly = Array.from({ length: 600 }, () => ko.observableArray(['a']))
ko.options.templateSizeLimit = 5000
const { default: switched } = await import('elko/tko')

describe('the switch', () => {
  it('gives the same ko, and can be thrown again', () => {
    const { length } = ko.bindingProvider.providers
    ko.behaveAsTko()
    expect([switched, ko.bindingProvider.providers.length]).to.have.ordered.members([ko, length])
  })

  it("brings TKO's defaults, but keeps what the page has set", () => {
    expect(ko.options.templateSizeLimit).to.equal(5000)
    replace(ko.options, 'templateSizeLimit', undefined)
    const show = (markup) => bound('<p data-bind="html: markup"></p>', { markup }).textContent
    expect(() => show('a'.repeat(4097))).to.throw(/too long/)
    expect(() => show('<script></script>')).to.throw(/script tag/)
    expect([show(() => '<b>called</b>'), ko.options.strictEquality]).to.deep.equal(['called', true])
  })

  it('turns on mustaches and <ko>, and leaves data as text', () => {
    const who = ko.observable('Ada')
    const root = bound('<p title="to {{ who }}">{{ who }}<ko if="who"><b data-bind="text: who"></b></ko></p>', { who })
    who('{{ 1 }}')
    expect([root.textContent, root.$('p').title, root.$('ko')]).to.deep.equal(['{{ 1 }}{{ 1 }}', 'to {{ 1 }}', null])
  })
})

describe('under the switch, as', () => {
  const model = () => ({ user: ko.observable({ name: 'Ada' }), title: 'Dr', names: ['Ada'] })
  const user = `<b data-bind="text: title + ' ' + u().name"></b>`
  const name = `<b data-bind="text: title + ' ' + n + ($index() || '')"></b>`
  for (const [binding, content] of [
    ["with: user, as: 'u'", user],
    ["using: user, as: 'u'", user],
    ["template: { data: user, as: 'u' }", user],
    ["foreach: { data: names, as: 'n' }", name],
    ["foreach: names, as: 'n'", name],
    ["template: { foreach: names, as: 'n' }", name],
  ]) {
    it(`leaves $data alone in ${binding}, unless createChildContextWithAs is set`, () => {
      const data = model()
      const root = bound(`<p data-bind="${binding}">${content}</p>`, data)
      expect([root.textContent, ko.dataFor(root.$('b'))]).to.have.ordered.members(['Dr Ada', data])
      replace(ko.options, 'createChildContextWithAs', true)
      expect(ko.contextFor(bound(`<p data-bind="${binding}"><b></b></p>`, data).$('b')).$parent).to.equal(data)
    })
  }

  it('follows the observable in place', () => {
    const data = model()
    const element = bound(`<p data-bind="with: user, as: 'u'">${user}</p>`, data).$('b')
    data.user({ name: 'Grace' })
    expect([element.isConnected, element.textContent]).to.deep.equal([true, 'Dr Grace'])
  })
})

describe('under the switch, a class', () => {
  class Line {
    quantity = ko.observable(1)
    total = ko.pureComputed(() => this.quantity() * 5)
  }
  const source = ko.observable()
  const lines = []
  function make(self) {
    lines.push(new Line())
    self?.subscribe(source, () => {})
    return '<i></i>'
  }
  class Made extends ko.Component {
    static template = '<i></i>'
    made = make(this)
  }
  for (const [kind, setUp] of Object.entries({
    component: () => register('x-line', Made),
    'component given to components.register': () => register('x-line', { viewModel: Made, template: '<i></i>', synchronous: true }),
    'template method': () => register('x-line', class extends ko.Component { template() { return make(this) } }),
    'static template method': () => register('x-line', class extends ko.Component { static template() { return make() } }),
    handler: () => useHandler('line', class extends ko.BindingHandler { made = make(this) }),
  })) {
    it(`owns only what it makes through its LifeCycle: ${kind}`, () => {
      setUp()
      const root = bound('<x-line data-bind="line"></x-line>')
      const line = lines.pop()
      expect(line.total()).to.equal(5)
      ko.removeNode(root)
      line.quantity(2)
      expect([line.total(), source.getSubscriptionsCount()]).to.deep.equal([10, 0])
    })
  }
})

describe('under the switch, an observable array', () => {
  it('has a length and can be iterated, even if it was made before', () => {
    const list = ko.observableArray(['a', 'b'])
    expect([list.length, Array.from(list), [...list]]).to.deep.equal([2, ['a', 'b'], ['a', 'b']])
    expect(madeEarly.filter((early) => early.length === 1 && [...early][0] === 'a')).to.have.length(600)
    list(null)
    expect([list.length, [...list], ko.observableArray.fn.length]).to.deep.equal([0, [], 0])
  })

  it('is followed through both, and is still an observable to bindings, views and toJS', () => {
    const list = ko.observableArray(['a'])
    const joined = ko.pureComputed(() => [...list].join(''))
    const root = bound('<b data-bind="text: list.length"></b><p data-bind="foreach: list">{{ $data }}{{ $list.length }}</p>', { list })
    const view = mounted(<p>{list}</p>)
    expect(joined()).to.equal('a')
    list.push('b')
    expect([root.textContent, view.textContent, joined()]).to.deep.equal(['2a2b2', 'ab', 'ab'])
    expect(ko.toJS({ list })).to.deep.equal({ list: ['a', 'b'] })
  })
})

describe('under the switch, foreach', () => {
  it('tells a hook with one parameter of a whole change, and removes nodes when its promise is kept', async () => {
    const [items, log] = [ko.observableArray([1, 2]), []]
    const texts = (nodes) => nodes.map((node) => node.textContent).join('')
    const root = bound('<p data-bind="foreach: { data: items, afterAdd: added }, beforeRemove: leave"><b data-bind="text: $data"></b></p>', {
      items,
      added: ({ nodeOrArrayInserted }) => log.push(`+${texts(nodeOrArrayInserted)}`),
      leave: async ({ nodesToRemove }) => log.push(`-${texts(nodesToRemove)}`),
    })
    items.push(3, 4)
    items.splice(0, 2)
    expect([log, root.textContent]).to.deep.equal([['+12', '+34', '-12'], '1234'])
    await wait()
    expect(root.textContent).to.equal('34')
  })

  for (const beside of ['', ', transition: false']) {
    it(`tells the two kinds of hook apart${beside}`, () => {
      const [items, log] = [ko.observableArray(), []]
      const model = { items, each: (node, index) => log.push(index), all: (change) => log.push(change.nodeOrArrayInserted.length) }
      const root = bound(['each', 'all'].map((hook) => `<p data-bind="foreach: { data: items, afterAdd: ${hook} }${beside}"><b></b></p>`).join(''), model)
      items.push('a', 'b')
      items.pop()
      expect([log, root.querySelectorAll('b').length]).to.deep.equal([[0, 1, 2], 2])
    })
  }
})

describe('under the switch, options.onError', () => {
  function takeErrors() {
    const errors = []
    replace(ko.options, 'onError', (error) => errors.push(error))
    return errors
  }
  const fail = () => { throw Error('no') }

  for (const [kind, markup, message] of [
    ['init', '<p data-bind="fails: 1"></p>', /Unable to process binding "fails/],
    ['an expression', '<p data-bind="visible: lost"></p>', /lost/],
    ['parsing', '<p data-bind="text: ("></p>', /Unable to parse/],
    ['a comment', '<!-- ko visible: 1 --><!-- /ko -->', /cannot be used with virtual/],
    ['a nested binding', '<p data-bind="if: 1"><b data-bind="fails"></b></p>', /no$/],
    ['a component', '<x-now></x-now>', /no$/],
    ['a component that loads later', '<x-later></x-later>', /no$/],
    ['an unknown component', `<p data-bind="component: 'x-lost'"></p>`, /Unknown component/],
  ]) {
    it(`takes the error of ${kind}, and the rest is still bound`, async () => {
      const errors = takeErrors()
      useHandler('fails', { init: fail })
      register('x-now', { viewModel: function () { fail() }, template: '<i data-bind="text: own"></i>', synchronous: true })
      register('x-later', { viewModel: function () { fail() }, template: '<i></i>' })
      const root = bound(`${markup}<p data-bind="text: 2"></p>`)
      await root.done
      expect([root.textContent, errors.length]).to.deep.equal(['2', 1])
      expect(errors[0].message).to.match(message)
      expect(root.contains(errors[0].element)).to.equal(true)
    })
  }

  it('takes the errors of later updates, after which the bindings go on', () => {
    const [errors, user] = [takeErrors(), ko.observable({ name: 'a' })]
    const root = bound('<b data-bind="text: user().name"></b><i data-bind="if: user().name">!</i>', { user })
    user(null)
    user({ name: 'b' })
    expect([errors.length, root.textContent]).to.deep.equal([2, 'b!'])
  })

  it("takes a listener's error", () => {
    const errors = takeErrors()
    bound('<b data-bind="click: fail"></b>', { fail }).$('b').click()
    expect(errors.map(({ message }) => message)).to.deep.equal(['no'])
  })

  it('throws by default, and hears only once of an error that it throws again', () => {
    const markup = '<p data-bind="if: 1"><b data-bind="with: 1"><i data-bind="text: lost"></i></b></p>'
    expect(() => bound(markup)).to.throw(/lost/)
    const [usual, heard] = [ko.options.onError, []]
    replace(ko.options, 'onError', (error) => {
      heard.push(error.bindingKey)
      usual(error)
    })
    expect(() => bound(markup)).to.throw(/lost/)
    expect(heard).to.deep.equal(['text'])
  })
})

describe('with the switch', () => {
  it('hides the content of a binding whose value throws, tells onError once, and recovers', () => {
    const errors = []
    replace(ko.options, 'onError', (error) => errors.push(error.bindingKey))
    const user = ko.observable(null)
    const flows = ['foreach: user().tags', 'with: user().name', 'if: user().name', 'ifnot: !user().name']
    const root = bound(flows.map((flow) => `<p data-bind="${flow}"><b data-bind="text: $data.name || $data"></b></p>`).join(''), { user, name: '!' })
    expect([root.querySelector('b'), errors]).to.eql([null, ['foreach', 'with', 'if', 'ifnot']])
    user({ tags: [1, 2], name: 'Ada' })
    expect([root.textContent, errors.length]).to.eql(['12Ada!!', 4])
  })

  it('assigns to an observable, but not through a local variable, and unwraps a key and a condition', () => {
    const model = { n: ko.observable(1), key: ko.observable('a'), no: ko.observable(false), words: { a: 'A' } }
    const root = bound(`<button data-bind="on.click: n = n + 1, text: words[key]"></button>
      <b data-bind="text: (() => { let last = key; last = 'b'; if (no) return 'wrong'; return last })()"></b>`, model)
    root.$('button').click()
    expect([model.n(), root.$('button').textContent, root.$('b').textContent]).to.eql([2, 'A', 'b'])
  })
})
