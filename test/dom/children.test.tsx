import { expect } from 'chai'
import { Fragment, h, observable, render, show, unsafeHTML } from 'elko'
import { jsxDEV } from 'elko/jsx-dev-runtime'
import { container, mounted, wait } from '../support/dom.js'

describe('children', () => {
  it('show text as text, and nothing for null, undefined and booleans', () => {
    const root = mounted(<p>{'<b>'}{0}{1n}{null}{undefined}{true}{false}{[['a'], 'b']}{document.createElement('i')}</p>)
    expect(root.innerHTML).to.equal('<p>&lt;b&gt;01ab<i></i></p>')
  })

  it('refuse data that looks like a description, and a tag that is neither name nor component', () => {
    const forged = JSON.parse(JSON.stringify(<img />))
    expect(() => render(forged, container())).to.throw(/cannot show an object.*type,props/)
    expect(() => render(h(undefined), container())).to.throw(/not undefined/)
    expect(() => render('x', null)).to.throw(/needs a node/)
  })

  it('come alike from JSX, h and the development runtime, with key as a param', () => {
    const seen = []
    const Probe = (params) => void seen.push(params)
    const live = observable(1)
    mounted([<Probe key="k" a={live}>x</Probe>, h(Probe, { key: 'k', a: live }, 'x'), jsxDEV(Probe, { a: live, children: 'x' }, 'k')])
    expect(seen).to.deep.equal(Array(3).fill({ key: 'k', a: live, children: 'x' }))
    expect(mounted(h(Fragment, null, h('b', null, 1, 2), 3)).innerHTML).to.equal('<b>12</b>3')
  })

  it('leave the parent as it was after disposal', () => {
    const root = container('<hr>')
    const value = observable('a')
    const dispose = render(<>{value}<b /></>, root)
    value([<i />, <u />])
    root.append(document.createElement('br'))
    dispose()
    dispose()
    expect([...root.childNodes].map((node) => node.nodeName)).to.deep.equal(['HR', 'BR'])
  })

  it('take the namespace of their parent, in later regions too', () => {
    const open = observable(false)
    const Dot = () => <a><circle /></a>
    const root = mounted(<><svg>{() => open() && <Dot />}<foreignObject><p /></foreignObject></svg><math><mi><b /></mi></math></>)
    open(true)
    const namespaces = ['a', 'circle', 'p', 'mi', 'b'].map((tag) => root.querySelector(tag).namespaceURI.split('/').pop())
    expect(namespaces).to.deep.equal(['svg', 'svg', 'xhtml', 'MathML', 'xhtml'])
  })

  it('go into the content of a template', () => {
    expect(mounted(<template><b /></template>).firstChild.content.firstChild.localName).to.equal('b')
  })
})

describe('a live region', () => {
  it('updates the same text node', () => {
    const name = observable('a')
    const paragraph = mounted(<p>{name}</p>).firstChild
    const node = paragraph.firstChild
    name('b')
    expect([...paragraph.childNodes]).to.deep.equal([node])
    expect(node.data).to.equal('b')
  })

  it('goes between text, nodes, lists, other regions and nothing', () => {
    const [value, inner] = [observable(), observable('in')]
    const root = mounted(<p>[{value}]</p>).firstChild
    const steps = [['a', 'a'], [<b />, '<b></b>'], [[1, <i />], '1<i></i>'], [inner, 'in'], [null, ''], [<></>, ''], [2, '2']]
    for (const [next, markup] of steps) {
      value(next)
      expect(root.innerHTML).to.equal(`[${markup}]`)
    }
    expect(inner.getSubscriptionsCount()).to.equal(0)
  })

  it('lets another region take its node', () => {
    const [node, left] = [document.createElement('b'), observable(true)]
    const root = mounted([() => !left() && node, '|', () => left() && node])
    left(false)
    expect(root.innerHTML).to.equal('<b></b>|')
  })

  it('runs again if a component in it writes what it read', () => {
    const step = observable(0)
    const Advance = () => void step(1)
    expect(mounted([() => (step() ? 'done' : <Advance />)]).textContent).to.equal('done')
  })

  it('recovers from an error', () => {
    const value = observable('1')
    const root = mounted([() => h('b', null, JSON.parse(value())), value])
    expect(() => value('x')).to.throw(SyntaxError)
    expect(root.innerHTML).to.equal('x')
    value('2')
    expect(root.innerHTML).to.equal('<b>2</b>2')
  })
})

describe('show', () => {
  it('rebuilds only when the truth changes', () => {
    const count = observable(1)
    let builds = 0
    const root = mounted(show(count, () => (builds++, <b>{count}</b>), () => 'none'))
    count(2)
    expect([root.innerHTML, builds]).to.deep.equal(['<b>2</b>', 1])
    count(0)
    expect(root.innerHTML).to.equal('none')
    root.dispose()
    expect(count.getSubscriptionsCount()).to.equal(0)
  })
})

describe('a promise', () => {
  it('shows once it resolves, unless disposed first', async () => {
    let built = 0
    const Late = () => (built++, 'late')
    const [kept, dropped] = [0, 1].map(() => mounted(<p>[{Promise.resolve(<Late />)}]</p>))
    dropped.dispose()
    expect(kept.textContent).to.equal('[]')
    await wait()
    expect([kept.textContent, built]).to.deep.equal(['[late]', 1])
  })
})

describe('unsafeHTML', () => {
  it('parses markup in its context, and can be live', () => {
    const markup = observable('<td>a</td>')
    const root = mounted(<><table><tr>{unsafeHTML(markup)}</tr></table><svg>{unsafeHTML('<g/>')}</svg></>)
    markup('<td>b</td><td>c</td>')
    expect(root.querySelector('tr').innerHTML).to.equal('<td>b</td><td>c</td>')
    expect(root.querySelector('g')).to.be.instanceOf(SVGElement)
  })
})
