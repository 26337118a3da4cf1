import { expect } from 'chai'
import { h, observable, prop, unsafeHTML } from 'elko'
import { defined, mounted, newTag, recordWarnings, wait } from '../support/dom.js'

const element = (view) => mounted(view).firstChild

describe('attributes', () => {
  it('are live, and removed by false, null and undefined', () => {
    const value = observable('a')
    const node = element(<p title={value} lang={() => value()} aria-hidden={value} draggable={value} />)
    const texts = (next) => (value(next), ['title', 'lang', 'aria-hidden', 'draggable'].map((name) => node.getAttribute(name)))
    expect(texts(0)).to.deep.equal(['0', '0', '0', '0'])
    expect(texts(false)).to.deep.equal([null, null, 'false', 'false'])
    expect(texts(true)).to.deep.equal(['', '', 'true', 'true'])
    expect(texts(null)).to.deep.equal([null, null, null, null])
  })

  it('use an enumerated attribute’s own words for a boolean', () => {
    expect(element(<input translate={false} autocomplete={false} />).outerHTML).to.equal('<input translate="no" autocomplete="off">')
  })

  it('give a select its value when the option comes later', async () => {
    const options = observable([])
    const select = element(<select value="b">{options}</select>)
    options([<option>a</option>, <option>b</option>])
    await wait()
    expect(select.value).to.equal('b')
  })

  it('class takes an object with live values, and keeps classes that others added', () => {
    const on = observable(true)
    const node = element(<p class={{ 'a b': on, c: () => !on(), d: 1 }} />)
    expect(node.className).to.equal('a b d')
    node.classList.add('other')
    on(false)
    expect(node.className).to.equal('c d other')
    expect(element(<svg class={['a', { b: true }]} />).getAttribute('class')).to.equal('a b')
  })

  it('style takes a string or an object with live values', () => {
    const width = observable('1px')
    const style = observable({ marginTop: width, '--myColor': 'red', opacity: 0, color: 'red !important' })
    const node = element(<p style={style} />)
    width(null)
    expect(node.style.cssText).to.equal('--myColor: red; opacity: 0; color: red !important;')
    style('top: 1px')
    style({ left: '2px' })
    expect(node.style.cssText).to.equal('left: 2px;')
    style(null)
    expect(node.hasAttribute('style')).to.equal(false)
  })

  it('value and checked are properties, set after the type, the bounds and the options', () => {
    const value = observable('a')
    const input = element(<input value={value} />)
    input.value = 'typed'
    value(null)
    expect(input.value).to.equal('')
    expect(element(<input value={500} type="range" max={1000} />).value).to.equal('500')
    expect(element(<select value="b"><option>a</option><option>b</option></select>).value).to.equal('b')
    expect(element(<input checked indeterminate type="checkbox" />)).to.include({ checked: true, indeterminate: true })
  })

  it('prop: and attr: force one or the other', () => {
    const input = element(<input attr:value="a" prop:custom={observable(1)} />)
    expect([input.getAttribute('value'), input.custom]).to.deep.equal(['a', 1])
  })

  it('leave nothing of an earlier value behind', () => {
    recordWarnings()
    const [markup, color] = [observable(), observable()]
    const nodes = [<p prop:innerHTML={markup} />, h(defined({}).tag, { innerHTML: markup }), <iframe prop:srcdoc={markup} />].map(element)
    const styled = element(<p style={{ color }} />)
    for (const next of [null, undefined, false, '<i>', unsafeHTML(null)]) {
      markup(unsafeHTML('<b></b>'))
      color('red')
      expect(nodes.map((node) => node.srcdoc ?? node.innerHTML)).to.deep.equal(Array(3).fill('<b></b>'))
      markup(next)
      color('nonsense')
      expect([...nodes.map((node) => node.srcdoc ?? node.innerHTML), styled.style.color]).to.deep.equal(['', '', '', ''])
    }
  })

  it('never turn a string into code or markup', () => {
    recordWarnings()
    const { tag } = defined({})
    const url = ' \u0001Java\nScript:alert(1)'
    const hostile = [
      ['a', { href: url }], ['a', { HREF: url }], ['a', { 'prop:href': url }], ['a', { href: new URL('javascript:1') }],
      ['a', { href: [url] }], ['a', { 'prop:href': [url] }], ['form', { action: url }], ['button', { formAction: url }],
      ['iframe', { src: url }], ['iframe', { srcdoc: '<b>' }], ['p', { onclick: 'x' }], ['p', { ONCLICK: 'x' }],
      ['p', { 'attr:onclick': 'x' }], ['p', { 'prop:innerHTML': '<b>' }], [tag, { innerHTML: '<b>' }], [tag, { onclick: 'x' }],
      ['set', { values: `a;${url}` }], ['set', { VALUES: `a;${url}` }], ['a', { 'prop:protocol': 'javascript' }],
    ]
    for (const [name, props] of hostile) {
      const node = element(h(name, props))
      expect([node.getAttributeNames(), node.innerHTML], JSON.stringify(props)).to.deep.equal([[], ''])
    }
    const live = observable('/safe')
    const link = element(<a href={live} />)
    live(url)
    expect(link.hasAttribute('href')).to.equal(false)
    expect(element(<iframe srcdoc={unsafeHTML('<b>')} />).srcdoc).to.equal('<b>')
  })
})

describe('on a custom element', () => {
  const params = { label: prop.string(''), maxItems: prop.number(0), format: prop.value(null), online: prop.boolean() }

  it('a property is set if there is one or the value is rich, and else an attribute', () => {
    const items = [1]
    const node = element(h(defined({ params }).tag, { label: 'a', other: 'b', items, online: true, title: null, draggable: 'false' }))
    expect(node.getAttributeNames()).to.deep.equal(['other', 'draggable'])
    expect(node).to.include({ label: 'a', items, online: true, title: '', draggable: false })
  })

  it('a function is live for an attribute, and a value for any other property', () => {
    const count = observable(1)
    const [live, format] = [() => count() + 1, () => 'formatted']
    const node = element(h(defined({ params }).tag, { maxItems: live, title: live, 'data-n': live, tabindex: live, format }))
    count(2)
    expect([node.maxItems, node.title, node.dataset.n, node.tabIndex, node.format]).to.deep.equal([3, '3', '3', 3, format])
    expect(element(h(node.localName, { format: observable(format) })).format).to.equal(format)
  })

  it('values survive a later definition', () => {
    const [tag, label, format] = [newTag(), observable('a'), () => 1]
    const node = element(h(tag, { label, maxItems: 3, format }))
    defined({ params }, undefined, tag)
    expect(node).to.include({ label: 'a', maxItems: 3, format })
    label('b')
    expect(node.label).to.equal('b')
  })

  it('what only the definition can settle is settled when it comes', async () => {
    const [tag, count, warnings] = [newTag(), observable(1), recordWarnings()]
    const node = element(h(tag, { label: () => `n${count()}`, online: observable(true), open: false }))
    defined({ params: { ...params, open: prop.boolean(true) } }, undefined, tag)
    await wait()
    count(2)
    expect(node).to.include({ label: 'n2', online: true, open: false })
    expect(warnings).to.be.empty
  })
})

describe('listeners', () => {
  it('are lower-cased, also kebab-cased on a custom element, or exact; and end with their owner', () => {
    const heard = []
    const hear = (event) => heard.push(event.type)
    const root = mounted([<p onDblClick={hear} on:any-Name={hear} onWasRated={hear} />, <x-any onWasRated={hear} onPing={hear} />])
    const nodes = [...root.children]
    const fire = () => {
      for (const node of nodes) {
        for (const type of ['dblclick', 'any-Name', 'any-name', 'was-rated', 'ping']) node.dispatchEvent(new Event(type))
      }
    }
    fire()
    root.dispose()
    fire()
    expect(heard).to.deep.equal(['dblclick', 'any-Name', 'was-rated', 'ping'])
  })
})

it('ref is called with the finished element, inside its owner', () => {
  const [store, seen] = [observable(), []]
  mounted(<p ref={(node) => { seen.push(node.outerHTML); store.subscribe(() => {}) }} id="a">b</p>).dispose()
  expect([seen, store.getSubscriptionsCount()]).to.deep.equal([['<p id="a">b</p>'], 0])
})
