import { expect } from 'chai'
import { Component, consume, createContext, h, observable, observableArray, onMount, prop, provide } from 'elko'
import 'elko/hydrate'
import ko from 'elko/ko'
import { renderToString } from 'elko/server'
import { container, defined, microtask, mounted, recordWarnings, typeInto } from '../support/dom.js'
import { register } from './support.js'

describe('ko-* in JSX', () => {
  it('is active before onMount, two-way, and released with the view', () => {
    const name = observable('a')
    let atMount
    const root = mounted(() => {
      let input
      onMount(() => (atMount = input.value))
      return <p><input ko-textInput={name} ref={(element) => (input = element)} /><b ko-text={name} /></p>
    })
    typeInto(root.querySelector('input'), '<b>')
    expect([atMount, root.textContent]).to.deep.equal(['a', '<b>'])
    root.dispose()
    expect(name.getSubscriptionsCount()).to.equal(0)
  })

  it('repeats children with their listeners, regions, components and context', () => {
    const [items, mark, clicks, Theme] = [observableArray(['a', 'b']), observable('!'), [], createContext('theme')]
    const Themed = () => <u>{consume(Theme)}</u>
    const root = mounted(() => {
      provide(Theme, '*')
      const row = <li onClick={() => clicks.push(1)}><b ko-text="$index() + $data" />{mark}<Themed /></li>
      return <ul ko-foreach={items}>{row}</ul>
    })
    items.unshift('c')
    items.remove('a')
    mark('?')
    expect(root.textContent).to.equal('0c?*1b?*')
    expect([...root.firstChild.childNodes].map((node) => node.nodeName)).to.deep.equal(['LI', 'LI'])
    root.firstChild.lastChild.click()
    expect([clicks.length, mark.getSubscriptionsCount()]).to.deep.equal([1, 2])
    root.dispose()
    expect(mark.getSubscriptionsCount() + items.getSubscriptionsCount()).to.equal(0)
  })

  it('binds what a region in a row shows later, and nests flow', () => {
    const [open, items] = [observable(false), observableArray([{ name: 'a', tags: [1, 2] }, { name: 'b', tags: [] }])]
    const root = mounted(
      <div ko-foreach={items}>
        {() => open() && <b ko-text="name" />}
        <i ko-foreach="tags"><u ko-text="$parent.name + $data" /></i>
        <i ko-else>-</i>
      </div>,
    )
    expect(root.textContent).to.equal('a1a2-')
    open(true)
    items.reverse()
    expect(root.textContent).to.equal('b-aa1a2')
    items.removeAll()
    expect([root.firstChild.childNodes.length, open.getSubscriptionsCount()]).to.deep.equal([0, 0])
  })

  it('looks names up in a class component, or in the params of an element', async () => {
    class Card extends Component {
      name = observable('card')
      template() { return <b ko-text="name" /> }
    }
    const element = defined({ params: { n: prop.number(1) } }, () => [<i ko-text="n" />, <Card />]).connect()
    element.n = 2
    expect(element.shadowRoot.textContent).to.equal('2card')
    element.remove()
    await microtask()
    container().append(element)
    expect(element.shadowRoot.textContent).to.equal('2card')
  })

  it("follows TKO's sequence, and binds once", () => {
    const [items, open] = [observableArray(['a', 'b']), observable(false)]
    let clicks = 0
    const App = () => (
      <div ko-click={() => clicks++}>
        <p ko-foreach={items}><button ko-text="$data" ko-click="$parent.remove($data)" /></p>
        {() => open() && <b ko-text="title" />}
      </div>
    )
    const root = container()
    const { node, dispose } = ko.jsx.render(<App />)
    root.append(node)
    ko.applyBindings({ title: 'T', remove: (item) => items.remove(item) }, root)
    open(true)
    root.querySelector('button').click()
    expect([root.textContent, clicks]).to.deep.equal(['bT', 1])
    dispose()
    expect([root.innerHTML, items.getSubscriptionsCount()]).to.deep.equal(['', 0])
  })

  it('is passed over by a later applyBindings, which binds the rest', () => {
    let clicks = 0
    const root = mounted(<p ko-click={() => clicks++}><b data-bind="text: name" /><i ko-if={true}>!</i></p>)
    ko.applyBindings({ name: 'a' }, root)
    root.firstChild.click()
    expect([root.textContent, clicks]).to.deep.equal(['a!', 1])
  })

  it('writes text on a server, calls nothing there, and hydrates', async () => {
    const [name, warnings] = [observable('Ada'), recordWarnings()]
    const view = () => (
      <p ko-click={() => name('Bo')}><b ko-text={name} /><i ko-foreach={[1, 2]}><u ko-text="$data" /></i></p>
    )
    expect(renderToString(view())).to.equal('<p><b>Ada</b><i></i></p>')
    const { tag } = defined({}, view)
    const holder = document.createElement('div')
    holder.setHTMLUnsafe(renderToString(h(tag)))
    const { shadowRoot } = holder.firstChild
    const served = shadowRoot.querySelector('b')
    container().append(holder)
    await microtask()
    served.click()
    expect([shadowRoot.textContent, served.isConnected, warnings]).to.deep.equal(['Bo12', true, []])
  })

  it('has the classic factory, memoMap, and h without props', () => {
    const { createElement, Fragment } = ko.jsx
    const list = observableArray([1])
    const rows = list.memoMap((item) => h('li', item))
    const footer = h('p', [h('b', 'a', 'b'), h('i', () => list().length)])
    const root = mounted(createElement(Fragment, null, h('ul', rows), footer))
    list.push(0)
    expect(root.innerHTML).to.equal('<ul><li>1</li><li>0</li></ul><p><b>ab</b><i>2</i></p>')
  })
})

describe('ko-* on an element whose content is a view', () => {
  it('binds a select both ways, before onMount', () => {
    const picked = observable('b')
    let atMount
    const select = mounted(() => {
      let element
      onMount(() => (atMount = element.value))
      return <select ko-value={picked} ref={(own) => (element = own)}><option>a</option><option>b</option></select>
    }).querySelector('select')
    select.value = 'a'
    select.dispatchEvent(new Event('change'))
    expect([atMount, picked()]).to.deep.equal(['b', 'a'])
  })

  it('waits for the bindings of the options, in a region too', () => {
    const [items, shows] = [[{}, {}], observable(false)]
    const picked = observableArray([items[1]])
    const view = <select multiple ko-selectedOptions={picked}>{items.map((item) => <option ko-value={item} />)}</select>
    const root = mounted(() => <p>{() => shows() && view}</p>)
    shows(true)
    expect([root.querySelector('select').selectedIndex, picked().length]).to.deep.equal([1, 1])
  })

  it('follows options that come and go', async () => {
    const [names, picked, wanted] = [observableArray(['a', 'b']), observable('b'), observable('c')]
    const options = () => names.memoMap((name) => <option>{name}</option>)
    const root = mounted(() => (
      <p>
        <select ko-value={picked}>{options()}</select>
        <select ko-value={wanted} ko-valueAllowUnset>{options()}</select>
      </p>
    ))
    names(['a', 'c'])
    await microtask()
    expect([picked(), root.querySelectorAll('select')[1].value]).to.deep.equal(['a', 'c'])
  })

  it('tells of complete content, inner elements first', () => {
    const log = []
    const note = (name) => () => log.push(name)
    mounted(() => <p ko-descendantsComplete={note('outer')}><b ko-childrenComplete={note('inner')}>x</b></p>)
    expect(log).to.deep.equal(['inner', 'outer'])
  })

  it('holds descendantsComplete until a component inside has loaded', async () => {
    register('x-late', { template: 'late' })
    const text = await new Promise((resolve) => {
      mounted(() => <p ko-descendantsComplete={(node) => resolve(node.textContent)}><b><x-late /></b></p>)
    })
    expect(text).to.equal('late')
  })

  it('warns of a function that was meant to be live', () => {
    const warnings = recordWarnings()
    const onSave = () => {}
    mounted(() => <p ko-visible={() => false} ko-if={onSave} ko-click={() => {}} />)
    expect(warnings.length).to.equal(globalThis.ELKO_DEV ? 1 : 0)
  })
})
