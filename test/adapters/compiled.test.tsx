import 'elko/hydrate'
import { expect } from 'chai'
import { computed, consume, createContext, h, observable, onDispose, prop, provide } from 'elko'
import { renderToString } from 'elko/server'
import { defined, mounted, recordWarnings } from '../support/dom.js'
import { connected, newNodes, parsed } from '../support/markup.js'

const describeCompiled = globalThis.ELKO_COMPILED ? describe : describe.skip

describeCompiled('compiled JSX', () => {
  it('makes inline expressions live, unless they peek', () => {
    const [a, name] = [observable(1), observable('')]
    const root = mounted(() => <p title={a() + 1}><b>{name() || 'World'}</b>{a.peek()}</p>)
    a(2)
    name('Ada')
    expect(root.innerHTML).to.equal('<p title="3"><b>Ada</b>1</p>')
  })

  it('evaluates an expression once for each value, and disposes what that made', () => {
    const [n, log] = [observable(1), []]
    const build = (value) => (log.push(`+${value}`), onDispose(() => log.push(`-${value}`)), value)
    const root = mounted(() => <p>{build(n())}{build('fixed')}</p>)
    n(2)
    root.dispose()
    expect(log.slice(0, 4)).to.deep.equal(['+1', '+fixed', '-1', '+2'])
    expect(log.slice(4)).to.have.members(['-2', '-fixed'])
  })

  it('is fresh if a value changes between describing and mounting, and can be mounted twice', () => {
    const n = observable(1)
    const doubled = computed(() => n() * 2)
    const view = <p><b>{doubled()}</b></p>
    n(2)
    const roots = [mounted(view), mounted(view)]
    n(3)
    expect(roots.map((root) => root.textContent)).to.deep.equal(['6', '6'])
  })

  it('keeps a custom element’s property live, and a function that it holds whole', () => {
    defined({ params: { items: prop.value(), format: prop.value() } }, undefined, 'x-compiled')
    const [list, formats] = [observable([1]), { upper: () => 'called' }]
    const element = mounted(() => <x-compiled items={list().slice(1)} format={formats.upper} />).firstChild
    list([1, 2])
    expect([element.items, element.format]).to.deep.equal([[2], formats.upper])
  })

  it('clones its static part, in the right namespace, keeping the order of attributes and children', () => {
    const Link = ({ to }) => <a id="a" href={to} class="c">[{to}<title lang="en">t</title>{to}{to}]</a>
    mounted(<Link to="x" />)
    const original = document.createElement
    document.createElement = (tag) => (tag === 'div' ? original.call(document, tag) : expect.fail(`created <${tag}>`))
    try {
      const root = mounted([<Link to="y" />, h('svg', null, <Link to="z" />)])
      expect(root.firstElementChild.outerHTML).to.equal('<a id="a" href="y" class="c">[y<title lang="en">t</title>yy]</a>')
      expect(root.querySelector('svg title')).to.be.instanceOf(SVGElement)
    } finally {
      delete document.createElement
    }
  })

  it('renders on a server and hydrates', () => {
    const [n, warnings] = [observable(1), recordWarnings()]
    const { tag } = defined({}, () => <p class={`n${n()}`}><b>{n() + 1}</b>{String(5)}</p>)
    const page = parsed(renderToString(h(tag)))
    const created = newNodes(page)
    connected(page)
    n(2)
    expect([page.firstChild.shadowRoot.textContent, created(), warnings]).to.deep.equal(['35', [], []])
  })
})

describe('with and without the compiler', () => {
  it('a select starts on the option that its markup would', () => {
    const [yes, names] = [[true], ['France', 'Spain']]
    const root = mounted(() => (
      <form>
        <select>{names.map((name) => <option>{name}</option>)}<option>Other</option></select>
        <select><optgroup>{names.map((name) => <option>{name}</option>)}<option>Other</option></optgroup></select>
        <select id={names[0]} multiple><option>a</option><option>b</option></select>
        <select><option disabled={yes[0]}>a</option><option>b</option></select>
      </form>
    ))
    expect([...root.querySelectorAll('select')].map(({ value }) => value)).to.deep.equal(['France', 'France', '', 'b'])
  })

  it('the same one of a group of details stays open', () => {
    const yes = [true]
    const root = mounted(() => <div><details name="g" open={yes[0]} /><details name="g" open={yes[0]} /></div>)
    // Engines differ on which, so the reference is `h`, which is never compiled.
    const details = h('details', { name: 'other', open: true })
    const openIn = (parent) => [...parent.querySelectorAll('details')].map(({ open }) => open)
    expect(openIn(root)).to.deep.equal(openIn(mounted(h('div', null, details, details)))).and.have.members([true, false])
  })

  it('a ref gets its element complete, and not yet in place', () => {
    const seen = []
    const note = (element) => seen.push([element.parentNode, element.textContent])
    mounted(() => <div ref={note}><p ref={note}><i>a</i></p><b>b</b></div>)
    expect(seen).to.deep.equal([[null, 'a'], [null, 'ab']])
  })

  it('children come after a property that replaces them', () => {
    const root = mounted(() => <div><p prop:textContent="z">{String(1)}<b>k</b></p></div>)
    expect(root.innerHTML).to.equal('<div><p>z1<b>k</b></p></div>')
  })

  it('a lower-case listener on a custom element is called', () => {
    const heard = []
    const actions = observable({ go: (event) => heard.push(event.type) })
    const element = mounted(<x-plain onclick={actions().go} />).firstChild
    element.click()
    expect(heard).to.deep.equal(['click'])
  })

  it('what an inline expression provides reaches the whole component', () => {
    const context = createContext('inline')
    const label = () => (provide(context, 'given'), 'label ')
    const Consumer = () => consume(context, 'none')
    expect(mounted(() => <div><p>{label()}</p><Consumer /></div>).textContent).to.equal('label given')
  })
})
