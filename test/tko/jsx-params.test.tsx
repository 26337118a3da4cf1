import { expect } from 'chai'
import { observable } from 'elko'
import ko from 'elko/ko'
import { mounted, newTag } from '../support/dom.js'
import { markupOf, placed, recordParams, shown } from './jsx-support.js'
import { register, useHandler } from './support.js'

const { createElement, Fragment } = ko.jsx

describe("a component's params in JSX", () => {
  it('may have the names that mean something on an element', () => {
    const given = recordParams('x-card')
    const params = { ref: 'A-1', key: 7, class: 'c', style: 'top: 0', onClick() {}, onclick: 'a', is: 'b', value: 1 }
    const root = shown(<><x-card {...params} />{createElement('x-card', params)}<x-card ref="A-1" key={7} /></>)
    expect(given).to.eql([params, params, { ref: 'A-1', key: 7 }])
    expect(root.firstElementChild.getAttributeNames().sort()).to.eql(['class', 'style'])
  })

  it('may be named children', () => {
    const [given, children] = [recordParams('x-tree', '<slot></slot>'), [{ name: 'leaf' }]]
    const unslotted = recordParams('x-node')
    const root = shown([<x-node children={children} />, createElement('x-tree', { children }, 'a'), <x-tree>b</x-tree>])
    expect([unslotted[0].children, { ...given[0] }, { ...given[1] }]).to.eql([children, { children }, {}])
    expect(root.textContent).to.equal('ab')
  })

  it('still hands the element to a ref that is a function', () => {
    let element
    recordParams('x-card')
    expect(mounted(<x-card ref={(own) => (element = own)} />).firstChild).to.equal(element)
  })

  it('reach a component that is registered between rendering and binding', () => {
    const [label, clicks] = [observable('a'), []]
    const params = { size: 2, label, ref: 'A-1', onClick: () => clicks.push(1) }
    const root = placed([
      <x-late {...params}><b ko-text={label} />{label}</x-late>,
      createElement('x-late', { size: 3, 'ko-visible': false }),
    ])
    const given = recordParams('x-late', '[<slot></slot>]')
    ko.applyBindings({}, root)
    label('b')
    root.firstElementChild.click()
    expect([given, root.textContent, clicks]).to.eql([[params, { size: 3 }], '[bb][]', []])
    expect(root.lastElementChild.style.display).to.equal('none')
  })

  it('reach it from render too', () => {
    const root = mounted(<x-late size={2} />)
    const given = recordParams('x-late')
    ko.applyBindings({}, root)
    expect(given).to.eql([{ size: 2 }])
  })

  it('leave a tag that is never registered as a custom element', () => {
    const [Tag, clicks] = [newTag(), []]
    const root = shown(<Tag onClick={() => clicks.push(1)} ko-class={observable('c')}><b data-bind="text: 1" /></Tag>)
    root.firstChild.click()
    expect([root.innerHTML, clicks]).to.eql([`<${Tag} class="c"><b data-bind="text: 1">1</b></${Tag}>`, [1]])
  })

  it('give a class handler the observable itself, without the switch', () => {
    const [source, seen] = [observable(5), []]
    useHandler('reads', class extends ko.BindingHandler {
      constructor(params) {
        super(params)
        seen.push(this.value)
      }
    })
    shown(<p ko-reads={source} />)
    expect(seen[0]).to.equal(source)
  })
})

describe('the trees of createElement', () => {
  it("have TKO's shape, and may be edited before they are shown", () => {
    const tree = createElement('p', { id: 'a' }, 'x', createElement('b', null))
    const inner = { elementName: 'b', attributes: {}, children: [] }
    expect(JSON.parse(JSON.stringify(tree))).to.eql({ elementName: 'p', attributes: { id: 'a' }, children: ['x', inner] })
    tree.attributes.id = 'b'
    tree.children.push('y')
    expect(shown(createElement(Fragment, null, tree)).innerHTML).to.equal('<p id="b">x<b></b>y</p>')
  })

  it('may be copied', () => {
    const tree = createElement('b', { id: 'a' }, 'x')
    const root = shown(<p>{{ ...tree, attributes: { id: 'b' } }}{{ ...tree, children: ['y'] }}</p>)
    expect(root.innerHTML).to.equal('<p><b id="b">x</b><b id="a">y</b></p>')
  })

  it('may be written by hand as a view or a template, and stay live', () => {
    const row = (text) => ({ elementName: 'b', attributes: {}, children: [text] })
    const [title, rows] = [observable('a'), ko.observableArray([row('1')])]
    const tree = { elementName: 'p', attributes: { title }, children: [rows] }
    recordParams('x-one', tree)
    recordParams('x-many', [tree])
    register('x-own', class extends ko.Component { template = tree })
    const roots = [shown(tree), ...shown([<x-one />, <x-many />, <x-own />]).children]
    const first = roots[0].querySelector('b')
    title('b')
    rows.push(row('2'))
    expect(roots.map(markupOf)).to.eql(Array(4).fill('<p title="b"><b>1</b><b>2</b></p>'))
    expect(first.isConnected).to.equal(true)
  })

  it('cannot be forged by data', () => {
    const data = JSON.parse(JSON.stringify(createElement('img', null)))
    recordParams('x-frame', '<slot></slot>')
    for (const view of [<p>{data}</p>, <p ko-if={true}>{data}</p>, <x-frame>{data}</x-frame>, observable(data)]) {
      expect(() => shown(view)).to.throw(/cannot show an object/)
    }
  })
})
