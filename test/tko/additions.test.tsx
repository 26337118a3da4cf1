// What TKO only adds, without the switch. switch.test.tsx has the other side of each difference.
import { expect } from 'chai'
import * as bindings from 'elko/bindings'
import ko from 'elko/ko'
import { afterTest, container, wait } from '../support/dom.js'
import { bound, register, replace, useHandler } from './support.js'

describe('foreach', () => {
  it('gives $list, which is the nearest list as it was given', () => {
    expect(bound('<p data-bind="foreach: [7]"><b data-bind="text: $list.length"></b></p>').textContent).to.equal('1')
    const rows = ko.observableArray([['a', 'b']])
    const root = bound('<p data-bind="foreach: { data: rows }"><i data-bind="foreach: $data"><b></b></i></p>', { rows })
    expect(ko.contextFor(root.$('i')).$list).to.equal(rows)
    expect(ko.contextFor(root.$('b')).$list).to.equal(rows()[0])
    expect(ko.contextFor(root.$('p')).$list).to.equal(undefined)
  })

  for (const tag of ['template', 'script type="text/html"', 'div hidden']) {
    it(`takes its template by name from <${tag}>`, () => {
      container(`<${tag} id="row"><b data-bind="text: $data"></b></${tag.split(' ')[0]}>`)
      const items = ko.observableArray([1, 2])
      const root = bound(`<p data-bind="foreach: { data: items, name: 'row' }"> </p><i data-bind="else">none</i>`, { items })
      items.push(3)
      expect(root.textContent).to.equal('123')
      items([])
      expect(root.textContent).to.equal('none')
    })
  }

  it('finds a template in its shadow root, takes one as a node, and names one that is missing', () => {
    const root = bound(`<template id="own">x</template><!-- ko each: { data: [1, 2], name: 'own' } -->…<!-- /ko -->`)
    expect(root.textContent).to.equal('xx')
    const node = root.$('template')
    expect(bound('<p data-bind="foreach: { data: [1], templateNode: node }"></p>', { node }).textContent).to.equal('x')
    expect(() => bound(`<p data-bind="foreach: { data: [], name: 'lost' }"></p>`)).to.throw(/template with ID lost/)
  })

  it('still repeats its own content for a model that happens to have a name', () => {
    const group = { name: 'Fruit', data: [1, 2] }
    expect(bound('<p id="Fruit" data-bind="foreach: group">a</p>', { group }).textContent).to.equal('aa')
  })

  it('tells of each change before and after it shows, and can do without $index', () => {
    const [items, log] = [ko.observableArray(['a']), []]
    const shown = {}
    const note = (when) => (changes) => log.push([when, shown.root?.textContent, ...changes.map((c) => c.status + c.value)])
    const root = bound(
      '<p data-bind="foreach: { data: items, beforeQueueFlush: before }, afterQueueFlush: after, noIndex: true"><b data-bind="text: $data"></b></p>',
      { items, before: note('before'), after: note('after') },
    )
    shown.root = root
    log.length = 0
    items.splice(0, 1, 'b')
    items.valueHasMutated()
    expect(log.map((entry) => entry.slice(0, 2))).to.deep.equal([['before', 'a'], ['after', 'b']])
    expect(log[0].slice(2)).to.have.members(['deleteda', 'addedb'])
    expect(ko.contextFor(root.$('b')).$index).to.equal(undefined)
  })

  it("keeps Knockout's hooks, however few parameters they declare", () => {
    const [items, seen] = [ko.observableArray([1]), []]
    const hook = (node) => seen.push(node.localName)
    bound('<p data-bind="foreach: { data: items, afterAdd: hook }, afterRender: hook"><b></b></p>', { items, hook })
    items.push(2)
    expect(seen).to.deep.equal(['b'])
  })
})

describe('event descriptors', () => {
  function listening(options, markup = 'event: { click: descriptor }') {
    const calls = []
    const model = { outer: () => calls.push('outer') && true }
    const handler = function (data, event) { calls.push(this === model && data === model && event.detail) }
    model.descriptor = { handler, ...options }
    const root = bound(`<p data-bind="click: outer"><b data-bind="${markup}"><i></i></b></p>`, model)
    const click = (detail = 0, selector = 'b') =>
      root.$(selector).dispatchEvent(new CustomEvent('click', { detail, bubbles: true, cancelable: true }))
    return { calls, click, root }
  }

  for (const markup of ['event: { click: descriptor }', 'event.click: descriptor', 'click: descriptor']) {
    it(`take once, in ${markup}`, () => {
      const { calls, click } = listening({ once: true }, markup)
      expect([click(1), click(2)]).to.deep.equal([false, true])
      expect(calls).to.deep.equal([1, 'outer', 'outer'])
    })
  }

  it('decide the default action and the bubbling', () => {
    const allowed = ko.observable(false)
    const { calls, click } = listening({ preventDefault: allowed, bubble: false })
    expect(click(1)).to.equal(true)
    allowed(true)
    expect([click(2), calls]).to.deep.equal([false, [1, 2]])
    expect(listening({ passive: true }).click()).to.equal(true)
    expect(listening({ handler: () => true }).click()).to.equal(true)
    const silent = listening({ handler: undefined, bubble: false })
    expect([silent.click(), silent.calls]).to.deep.equal([true, []])
  })

  it('capture, until the node is cleaned', () => {
    const { calls, click, root } = listening({ capture: true })
    root.$('i').addEventListener('click', () => calls.push('inner'))
    click(1, 'i')
    ko.cleanNode(root)
    click(2, 'i')
    expect(calls).to.deep.equal([1, 'inner', 'outer', 'inner'])
  })

  it('debounce and throttle, and call nothing once the node is cleaned', () => {
    const timers = new Map()
    let count = 0
    const [set, clear] = [setTimeout, clearTimeout]
    const runTimers = () => timers.forEach((run, id) => timers.delete(id) && run())
    Object.assign(window, { setTimeout: (run) => timers.set(++count, run) && count, clearTimeout: (id) => timers.delete(id) })
    try {
      for (const [option, timersSet] of [['debounce', 2], ['throttle', 1]]) {
        const { calls, click, root } = listening({ [option]: 50, bubble: false })
        count = 0
        expect([click(1), click(2), calls.length, count], option).to.deep.equal([true, true, 0, timersSet])
        runTimers()
        click(3)
        ko.cleanNode(root)
        runTimers()
        expect(calls, option).to.deep.equal([2])
      }
    } finally {
      Object.assign(window, { setTimeout: set, clearTimeout: clear })
    }
  })

  it('stand beside plain listeners, and refuse what they cannot honour', () => {
    const { calls, root } = listening({}, 'event: { click: descriptor, ping: outer }')
    root.$('b').dispatchEvent(new Event('ping'))
    expect(calls).to.deep.equal(['outer'])
    expect(() => listening({ onse: true })).to.throw(/"click" has no option "onse"/)
    expect(() => listening({ handler: 'save' })).to.throw(/must be a function, not save/)
  })
})

describe('the class binding', () => {
  it('takes an object, as css does', () => {
    expect(bound('<p data-bind="class: { on: true, off: false }"></p>').$('p').className).to.equal('on')
    const value = ko.observable('a')
    const element = bound('<p class="own" data-bind="class: value"></p>', { value }).$('p')
    value({ b: ko.observable(true) })
    expect(element.className).to.equal('own b')
    value().b(false)
    value({ toString: () => 'c' })
    expect(element.className).to.equal('own c')
  })
})

describe('components', () => {
  it('use their children when they have no template', async () => {
    register('x-plain', class extends ko.Component { who = 'Ada' })
    register('x-model', { viewModel: class { who = 'Grace' } })
    register('x-params', {})
    const inner = '<b data-bind="text: who"></b>'
    const root = bound(`<x-plain>${inner}</x-plain><x-model>${inner}</x-model><x-params params="who: 1, template: 'no'">${inner}</x-params>`)
    await root.done
    expect(root.textContent).to.equal('AdaGrace1')
    expect(() => bound('<x-plain> </x-plain>')).to.throw(/'x-plain' has no template/)
  })

  it('tell a Component that was given to components.register its element', () => {
    const source = ko.observable()
    let told
    class Card extends ko.Component {
      constructor(params, info) {
        super()
        told = info
        source.subscribe(() => {})
      }
    }
    register('x-card', { viewModel: Card, template: '<i></i>', synchronous: true })
    ko.cleanNode(bound('<x-card>a</x-card>'))
    expect([told.element.localName, told.templateNodes[0].data]).to.deep.equal(['x-card', 'a'])
    expect(source.getSubscriptionsCount(), 'it owns no more than it did').to.equal(1)
  })
})

describe('LifeCycle', () => {
  it('leaves the name signal to a subclass', () => {
    class Lamp extends ko.LifeCycle { constructor() { super(); this.signal = 'red' } }
    const Mixed = ko.LifeCycle.mixInto(class { constructor() { this.signal = 'green' } })
    expect([new Lamp().signal, new Mixed().signal]).to.deep.equal(['red', 'green'])
    expect(new ko.LifeCycle().signal).to.be.instanceOf(AbortSignal)
  })

  it('writes a computed through its method', () => {
    class Model extends ko.LifeCycle {
      cents = ko.observable(100)
      euros(...given) { return given.length ? this.cents(given[0] * 100) : this.cents() / 100 }
    }
    const model = new Model()
    model.computed('euros')(3)
    expect(model.cents()).to.equal(300)
    const euros = model.computed(model.euros)
    euros(4)
    expect([model.cents(), euros()]).to.deep.equal([400, 4])
    expect(ko.isWritableObservable(model.computed(() => 1))).to.equal(false)
    expect(() => model.computed('lost')).to.throw(/needs a function or a method's name/)
  })
})

describe("a handler's valueAccessor", () => {
  it('writes a plain property or an observable, from init and from update', () => {
    useHandler('writes', { init: (element, valueAccessor) => valueAccessor('new') })
    useHandler('updates', { update: (element, valueAccessor) => valueAccessor('later') })
    const model = { word: 'old', live: ko.observable(), deep: {} }
    bound('<p data-bind="writes: word"></p><p data-bind="writes: live, updates: deep.x"></p><p data-bind="writes: 1"></p>', model)
    expect([model.word, model.live(), model.deep.x]).to.deep.equal(['new', 'new', 'later'])
  })

  it("still reads when it is given to a context's extend, and keeps its text", () => {
    useHandler('withNames', {
      init(element, valueAccessor, _, __, context) {
        element.title = valueAccessor
        ko.applyBindingsToDescendants(context.extend(valueAccessor), element)
        return { controlsDescendantBindings: true }
      },
    })
    const names = { who: 'Ada' }
    const model = { names }
    const root = bound('<p data-bind="withNames: names"><b data-bind="text: who"></b></p>', model)
    expect([root.textContent, model.names]).to.have.ordered.members(['Ada', names])
    expect(root.$('p').title).to.contain('return names')
  })
})

describe('providers', () => {
  it('let a subclass of MultiProvider preprocess text', () => {
    class Shouts extends ko.MultiProvider {
      preprocessNode(node) {
        if (node.nodeType === Node.TEXT_NODE) node.data = node.data.toUpperCase()
        return null
      }
    }
    replace(ko.options, 'bindingProviderInstance', new Shouts({ providers: [new ko.DataBindProvider()] }))
    expect(bound('<p>hi</p><p data-bind="foreach: [1]">ho</p>').textContent).to.equal('HIHO')
  })

  it('are added through ko.bindingProvider', () => {
    replace(ko.bindingProvider, 'instance', ko.bindingProvider.instance)
    const added = new ko.VirtualProvider()
    ko.bindingProvider.addProvider(added)
    expect(ko.bindingProvider.providers.at(-1)).to.equal(added)
    expect(bound('<ko foreach="[1, 2]"><ko ko-text="$data"></ko></ko>').innerText).to.equal('12')
    expect(ko.bindingProvider.nodeHasBindings(new Comment('ko if: 1'))).to.equal(true)
    expect(() => ko.bindingProvider.addProvider(ko.bindingProvider)).to.throw(/an instance of a provider/)
  })
})

describe('an observer', () => {
  it('hears of the current value and then of changes, until it unsubscribes', () => {
    const [heard, source] = [[], ko.observable(1)]
    const subscription = source.subscribe({ heard, next(value) { this.heard.push(value) } })
    source(2)
    expect(subscription.closed).to.equal(false)
    subscription.unsubscribe()
    source(3)
    expect([heard, subscription.closed]).to.deep.equal([[1, 2], true])
    expect(source[Symbol.observable ?? '@@observable']()).to.equal(source)
  })

  it('hears only messages from what has no value, and is dropped if it throws at first', () => {
    const [heard, bus, list] = [[], new ko.subscribable(), ko.observableArray()]
    bus.subscribe({ next: (value) => heard.push(value) })
    list.subscribe({ next: ([{ value }]) => heard.push(value) }, null, 'arrayChange')
    bus.notifySubscribers('a')
    list.push('b')
    expect(heard).to.deep.equal(['a', 'b'])
    const source = ko.pureComputed(() => list().length)
    expect(() => source.subscribe({ next() { throw Error('no') } })).to.throw('no')
    expect(source.getSubscriptionsCount()).to.equal(0)
  })
})

describe('the ko object', () => {
  it("has the members that TKO's has", () => {
    const paths = ['peek', 'domNodeDisposal.addDisposeCallback', 'components.ComponentABC', 'dependencyDetection.ignore',
      'options.set', 'bindingProvider.addProvider', 'utils.parseObjectLiteral', 'utils.domNodeDisposal.addCleaner',
      'utils.filters', 'domNodeDisposal.removeCleaner', 'domNodeDisposal.otherNodeCleanerFunctions']
    expect(paths.filter((path) => !path.split('.').reduce((holder, key) => holder?.[key], ko))).to.deep.equal([])
    expect([ko.peek(ko.observable(1)), bindings.peek(2)]).to.deep.equal([1, 2])
    expect(bindings.components.ComponentABC).to.equal(ko.Component)
    expect(ko.utils.parseObjectLiteral('a: 1')).to.deep.equal([{ key: 'a', value: '1' }])
  })

  it('calls cleaners for each node that is cleaned', () => {
    const seen = []
    const cleaner = (node) => seen.push(node.localName)
    ko.domNodeDisposal.addCleaner(cleaner)
    afterTest(() => ko.domNodeDisposal.removeCleaner(cleaner))
    ko.cleanNode(container('<p><b></b></p>').firstChild)
    ko.domNodeDisposal.removeCleaner(cleaner)
    ko.cleanNode(container())
    expect(seen).to.deep.equal(['p', 'b'])
  })
})

describe('without the switch', () => {
  it('as makes a child context, and mustaches are text', () => {
    const model = { user: ko.observable({ title: 'inner' }), title: 'outer' }
    const root = bound(`<p data-bind="with: user, as: 'u'"><b data-bind="text: title + u.title"></b></p>{{ title }}`, model)
    expect(root.textContent).to.equal('innerinner{{ title }}')
  })

  it('an observable array is no array', () => {
    const list = ko.observableArray([1])
    expect([list.length, Symbol.iterator in list]).to.deep.equal([0, false])
  })

  it("options.onError does not take a binding's error", async () => {
    const heard = []
    replace(ko.options, 'onError', (error) => heard.push(error))
    expect(() => bound('<p data-bind="text: lost"></p>')).to.throw(/lost/)
    expect(() => bound('<p data-bind="text: ("></p>')).to.throw(/Unable to parse/)
    await wait()
    expect(heard).to.deep.equal([])
  })
})

describe('beside Knockout', () => {
  it('$list follows a list that is replaced, in the rows that stay', () => {
    const count = ko.observable(2)
    const row = '<i data-bind="with: 1"><b data-bind="text: $list[$index()].toString() + $list.length"></b></i>'
    const root = bound(`<p data-bind="foreach: [7, 8, 9].slice(0, count())">${row}</p>`, { count })
    count(3)
    expect(root.textContent).to.equal('738393')
    count(1)
    expect(root.textContent).to.equal('71')
  })

  it("a page's own $list shows outside rows", () => {
    replace(globalThis, '$list', 'global')
    expect(bound('<b data-bind="text: $list"></b><p data-bind="let: { $list: 5 }"><i data-bind="text: $list"></i></p>').textContent).to.equal('global5')
  })

  it('an object that describes no listener does not stop the binding', () => {
    expect(bound('<p data-bind="click: open(true)"></p><b data-bind="text: open"></b>', { open: ko.observable() }).textContent).to.equal('true')
    expect(() => bound(`<p data-bind="click: { handler: alert, debounce: 'x' }"></p>`)).to.throw(/milliseconds/)
  })
})
