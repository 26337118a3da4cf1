import { expect } from 'chai'
import * as elko from 'elko'
import { html } from 'elko/lit'
import { container, defined, microtask, mounted, newTag, recordWarnings } from '../support/dom.js'
import * as other from './other-copy.bundle.ts'

const { h, each, show, prop } = elko

describe('two copies of elko', () => {
  it('keep each other’s observables live in every position of a view, and release them', () => {
    expect(other.observable).to.not.equal(elko.observable)
    const [text, list] = [other.observable('a'), other.observableArray([1])]
    const root = mounted([
      <p title={text} class={{ on: text }}>{text}{show(text, '!')}{each(list, (n) => n)}{html`${text}`}</p>,
      <input bind:value={text} />,
    ])
    text('')
    list.push(2)
    const paragraph = root.querySelector('p')
    expect([paragraph.textContent, paragraph.title, paragraph.className]).to.deep.equal(['12', '', ''])
    text('b')
    expect([paragraph.textContent, root.querySelector('input').value]).to.deep.equal(['b!12b', 'b'])
    root.dispose()
    expect([text.getSubscriptionsCount(), list.getSubscriptionsCount()]).to.deep.equal([0, 0])
  })

  it('nest, passing props, context and commands, and dispose', async () => {
    const [store, middle, heard] = [elko.observable('a'), newTag(), []]
    const inner = defined({ params: { text: prop.string('') } }, ({ text }) => [text, elko.consume('key')])
    other.defineElement(middle, { params: { text: other.prop.string(''), go: other.command() } }, ({ text, go }) => {
      other.provide('key', store)
      go.subscribe(() => heard.push('go'))
      return other.h(inner.tag, { text })
    })
    const outer = defined({ params: { go: elko.command() } }, () => [h(middle, { id: 'm', text: store }), <button commandfor="m" command="--go" />]).connect()
    store('b')
    outer.shadowRoot.querySelector('button').click()
    expect([outer.shadowRoot.querySelector(middle).shadowRoot.firstChild.shadowRoot.textContent, heard]).to.deep.equal(['bb', ['go']])
    outer.remove()
    await microtask()
    await microtask()
    expect(store.getSubscriptionsCount()).to.equal(0)
  })

  const declarations = {
    'each other’s commands and events': { go: other.command(), went: other.event({ name: 'gone' }) },
    'commands and events that are written by hand': { go: { kind: 'command' }, went: { kind: 'event', options: { name: 'gone' } } },
  }
  for (const [name, params] of Object.entries(declarations)) {
    it(`take ${name}`, async () => {
      const element = defined({ params }, ({ go, went }) => void go.subscribe(went.send)).create()
      const heard = []
      element.addEventListener('gone', ({ detail }) => heard.push(detail))
      element.id = 'target'
      element.go('early')
      const root = container('<button commandfor="target" command="--go" value="pressed"></button>')
      root.append(element)
      root.firstChild.click()
      expect(heard).to.deep.equal(['early', 'pressed'])
      element.remove()
      await microtask()
      expect(element.channels.go.getSubscriptionsCount()).to.equal(0)
    })
  }

  it('refuse each other’s queries, and say why', () => {
    expect(() => defined({ params: { ask: other.query() } })).to.throw('"ask" needs query() from this copy of elko')
  })

  it('show two versions of one element under two names', () => {
    const warnings = recordWarnings()
    const { tag, type } = defined({}, () => 'one')
    expect([other.defineElement(tag, {}, () => 'two'), warnings.length]).to.deep.equal([type, 1])
    customElements.define(`${tag}-v2`, other.elementClass({}, () => 'two'))
    const root = container(`<${tag}></${tag}><${tag}-v2></${tag}-v2>`)
    expect([...root.children].map((element) => element.shadowRoot.textContent)).to.deep.equal(['one', 'two'])
  })

  const itScopes = 'customElementRegistry' in Element.prototype ? it : it.skip
  itScopes('show two versions under one name, by a scoped registry', () => {
    const [open, customElementRegistry] = [elko.observable(false), new CustomElementRegistry()]
    defined({}, () => 'global', 'x-versioned')
    customElementRegistry.define('x-versioned', other.elementClass({ params: { n: other.prop.number(0) } }, ({ n }) => ['scoped', n]))
    const view = () => [<p><x-versioned n={1} /></p>, html`<x-versioned n="2"></x-versioned>`, elko.unsafeHTML('<x-versioned n="3"></x-versioned>')]
    const scoped = defined({ shadow: { customElementRegistry } }, () => [view(), show(open, view)]).connect()
    open(true)
    const texts = (root) => [...root.querySelectorAll('x-versioned')].map((element) => element.shadowRoot.textContent).join()
    expect(texts(scoped.shadowRoot)).to.equal('scoped1,scoped2,scoped3,scoped1,scoped2,scoped3')
    expect(texts(mounted(view))).to.equal('global,global,global')
  })
})
