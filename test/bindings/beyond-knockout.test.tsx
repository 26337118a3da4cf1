import { expect } from 'chai'
import { batch, command, computed, defineElement, event, observable, observableArray, prop, render } from 'elko'
import { applyBindings, cleanNode, components, dataFor, fromKnockout, options } from 'elko/bindings'
import ko from 'elko/ko'
import {
  afterTest,
  container,
  defined,
  itCollects,
  microtask,
  newTag,
  recordEvents,
  survivors,
  typeInto,
  until,
  wait,
} from '../support/dom.js'

function bound(markup, model, root = container()) {
  root.innerHTML = markup
  applyBindings(model, root)
  afterTest(() => cleanNode(root))
  return root
}

function registered(config, name = newTag()) {
  components.register(name, config)
  afterTest(() => components.unregister(name))
  return name
}

describe('bindings', () => {
  it('share one core with elko and ko', () => {
    const [a, b] = [observable(1), ko.observable(2)]
    const root = bound('<p data-bind="text: sum"></p>', { sum: ko.pureComputed(() => a() + b()) })
    a(5)
    expect([root.textContent, ko.observable, ko.dataFor(root)]).to.deep.equal(['7', observable, dataFor(root)])
  })

  it('bind a shadow root, with its own templates and focus', () => {
    const model = { name: observable('a'), focused: observable(false) }
    const root = bound(
      `<template id="row"><b data-bind="text: name"></b></template><p data-bind="template: 'row'"></p>
      <!-- ko if: name --><input data-bind="textInput: name, hasFocus: focused"><!-- /ko -->`,
      model,
      container().attachShadow({ mode: 'closed' }),
    )
    model.focused(true)
    typeInto(root.activeElement, 'b')
    expect([root.querySelector('b').textContent, model.focused()]).to.deep.equal(['b', true])
    cleanNode(root)
    expect(model.name.getSubscriptionsCount()).to.equal(0)
  })

  it('lose their listeners when the node is cleaned', () => {
    const model = { clicks: 0, text: observable('a') }
    const input = bound('<input data-bind="click: () => clicks++, textInput: text">', model).firstChild
    input.click()
    cleanNode(input).click()
    typeInto(input, 'b')
    expect([model.clicks, model.text()]).to.deep.equal([1, 'a'])
  })

  it('look only at the new items when a list grows', () => {
    let reads = 0
    const items = new Proxy(
      Array.from({ length: 2000 }, (_, index) => index),
      { get: (target, key) => (reads++, target[key]) },
    )
    const list = observableArray(items)
    const root = bound('<!-- ko foreach: list --><b data-bind="text: $data"></b><!-- /ko -->', { list })
    reads = 0
    list.push('a')
    batch(() => [list.push('b'), list.push('c')])
    expect(reads).to.be.below(100)
    expect([root.children.length, root.textContent.slice(-7)]).to.deep.equal([2003, '1999abc'])
    batch(() => [list.replace(0, 'first'), list.push('d')])
    expect(root.textContent).to.match(/^first1.*abcd$/)
  })

  it('stop a list that grows whenever it is rendered', () => {
    const list = observableArray([1])
    const markup = '<p data-bind="foreach: { data: list, afterRender: () => list.push(1) }"><b></b></p>'
    expect(() => bound(markup, { list })).to.throw('a foreach never settles')
  })

  it('move only the rows that moved', () => {
    const list = observableArray([1, 2, 3, 4, 5, 6])
    const root = bound('<p data-bind="foreach: list"><b data-bind="text: $data"></b></p>', { list })
    const observer = new MutationObserver(() => {})
    observer.observe(root.firstChild, { childList: true })
    list([2, 3, 4, 5, 6, 1])
    expect([root.textContent, observer.takeRecords().flatMap((record) => [...record.addedNodes]).length]).to.deep.equal(
      ['234561', 1],
    )
  })

  it('never see half-updated inputs, or a value that removes them', () => {
    const [person, late, seen] = [observable({ name: 'a' }), observable(false), []]
    const upper = computed(() => person()?.name.toUpperCase())
    // Once `late` is set, the `if` subscribes to `person` after the binding inside it has.
    const root = bound(
      '<p data-bind="if: !late() || person()"><b data-bind="text: see(person().name + upper())"></b></p>',
      { person, late, upper, see: (text) => seen.push(text) },
    )
    late(true)
    person({ name: 'b' })
    person(null)
    expect([seen, root.textContent]).to.deep.equal([['aA', 'bB'], ''])
  })

  it('belong to their nodes, and not to a component that is being set up', () => {
    const name = observable('a')
    let root
    render(
      () => void (root = bound('<p data-bind="let: { n: name() }"><b data-bind="text: n"></b></p>', { name })),
      container(),
    )()
    name('b')
    expect(root.textContent).to.equal('b')
  })

  it('set a custom element’s properties and hear its events', () => {
    const { tag } = defined({ params: { items: prop.value([]), wasPicked: event() } })
    const model = { items: observableArray([1]), heard: [] }
    const element = bound(
      `<${tag} data-bind="prop: { items }, event: { 'was-picked': (_, e) => heard.push(e.detail) }"></${tag}>`,
      model,
    ).firstChild
    model.items([2])
    element.channels.wasPicked.send(3)
    expect([element.items, model.heard]).to.deep.equal([[2], [3]])
  })

  it('take the default export of an AMD module', async () => {
    options.amdRequire = (_, callback) => callback({ __esModule: true, default: { template: 'loaded' } })
    afterTest(() => delete options.amdRequire)
    const root = bound(`<p data-bind="component: '${registered({ require: 'path' })}'"></p>`, {})
    await until(() => root.textContent === 'loaded')
  })

  it('take the default exports of a template’s and a view model’s modules', async () => {
    const parts = { view: '<b data-bind="text: word"></b>', model: { instance: { word: 'loaded' } } }
    options.amdRequire = ([name], callback) => callback({ __esModule: true, default: parts[name] })
    afterTest(() => delete options.amdRequire)
    const name = registered({ template: { require: 'view' }, viewModel: { require: 'model' } })
    const root = bound(`<p data-bind="component: '${name}'"></p>`, {})
    await until(() => root.textContent === 'loaded')
  })

  itCollects('leave nothing of a removed row behind', async () => {
    const [list, shared] = [observableArray([{}, {}]), observable(1)]
    const root = bound(
      '<p data-bind="foreach: list"><b data-bind="if: $root.shared, click: () => 1">' +
        '<i data-bind="text: $root.shared"></i></b></p>',
      { list, shared },
    )
    const references = [...list(), ...root.querySelectorAll('b')].map((target) => new WeakRef(target))
    list.removeAll()
    expect(await survivors(references)).to.equal(0)
  })
})

describe('fromKnockout', () => {
  const params = { count: prop.number(1), reset: command(), counted: event() }
  const card = (log = []) => ({
    template:
      '<button data-bind="text: label, click: add"></button>' +
      '<p data-bind="template: { nodes: $componentTemplateNodes }"></p>',
    viewModel: {
      createViewModel: ({ count, reset, counted }, { element }) => ({
        label: ko.computed(() => (log.push(`label ${count()}`), `n=${count()}`)),
        subscription: reset.subscribe(() => count(0)),
        add: () => (count(count() + 1), counted.send(count())),
        koDescendantsComplete: () => log.push(`complete ${element.querySelector('button').textContent}`),
        dispose: () => log.push('dispose'),
      }),
    },
  })

  for (const [form, wrap] of [
    ['a name', (config) => fromKnockout(registered(config))],
    ['a config', fromKnockout],
  ]) {
    it(`wraps ${form}, and cleans up on disconnect`, async () => {
      const log = []
      const element = defined({ params }, wrap(card(log))).connect()
      const [button, heard] = [element.shadowRoot.querySelector('button'), recordEvents(element, 'counted')]
      button.click()
      expect([button.textContent, element.count, heard[0].detail]).to.deep.equal(['n=2', 2, 2])
      element.reset()
      element.remove()
      await microtask()
      button.click()
      // The view model's own computed is still running, as in Knockout; the bindings are not.
      element.count = 9
      expect([button.textContent, log]).to.deep.equal([
        'n=0',
        ['label 1', 'complete n=1', 'label 2', 'label 0', 'dispose', 'label 9'],
      ])
      container().append(element)
      expect(element.shadowRoot.textContent).to.equal('n=9')
    })
  }

  it('shows the element’s children where the template nodes go', () => {
    const element = defined({ params }, fromKnockout(card())).connect()
    expect(element.appendChild(document.createElement('b')).assignedSlot.parentNode.localName).to.equal('p')
  })

  for (const shadow of ['open', false]) {
    it(`runs inside a Knockout page under the component’s own name, with shadow: ${shadow}`, async () => {
      const [log, name] = [[], newTag()]
      defineElement(name, { params, shadow }, fromKnockout(registered(card(log), name)))
      const element = bound(`<${name} data-bind="prop: { count: n }"></${name}>`, { n: 4 }).firstChild
      await wait()
      expect([(element.shadowRoot ?? element).textContent, log]).to.deep.equal([
        'n=4',
        ['label 1', 'complete n=1', 'label 4'],
      ])
    })
  }

  it('starts nothing if the element has gone before its component has loaded', async () => {
    const log = []
    let finish
    options.amdRequire = (_, callback) => (finish = callback)
    afterTest(() => delete options.amdRequire)
    const { connect } = defined({ params }, fromKnockout(registered({ require: 'path' })))
    const [gone, kept] = [connect(), connect()]
    gone.remove()
    await microtask()
    finish(card(log))
    expect([kept.shadowRoot.textContent, log]).to.deep.equal(['n=1', ['label 1', 'complete n=1']])
  })

  it('reports an unknown component as a fault of the element, and finds it once it is registered', () => {
    const name = newTag()
    const { create, connect } = defined({}, fromKnockout(name))
    const [element, errors] = [create(), []]
    element.addEventListener('elko-error', (fault) => (fault.preventDefault(), errors.push(fault.detail.message)))
    container().append(element)
    registered({ template: 'here' }, name)
    expect([errors, connect().shadowRoot.textContent]).to.deep.equal([[`Unknown component '${name}'`], 'here'])
    expect(() => fromKnockout(undefined)).to.throw('fromKnockout needs')
  })

  it('runs inside React', async function () {
    this.timeout(60_000)
    const { React, ReactDOM, client } = await import('../hosts/react.bundle.ts')
    const [log, parent] = [[], container()]
    const { tag } = defined({ params }, fromKnockout(registered(card(log))))
    function App() {
      const [count, setCount] = React.useState(5)
      return React.createElement(
        'div',
        null,
        `React has ${count}`,
        React.createElement(tag, { count, oncounted: (e) => setCount(e.detail * 10) }),
      )
    }
    const root = client.createRoot(parent)
    ReactDOM.flushSync(() => root.render(React.createElement(App)))
    const button = parent.querySelector(tag).shadowRoot.querySelector('button')
    button.click()
    await until(() => parent.textContent === 'React has 60')
    expect(button.textContent).to.equal('n=60')
    root.unmount()
    await microtask()
    expect(log.at(-1)).to.equal('dispose')
  })
})
