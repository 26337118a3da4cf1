import { expect } from 'chai'
import { Component, computed, consume, createContext, each, h, observable, prop, provide, render, show } from 'elko'
import { html as liveHtml } from 'elko/lit'
import { ContextConsumer, ContextProvider, ContextRoot, LitElement } from '../hosts/lit-context.bundle.ts'
import { afterTest, container, defined, microtask, mounted, newTag } from '../support/dom.js'

const theme = createContext('theme')
const Reader = () => consume(theme, 'none')
const Themed = ({ value, children }) => (provide(theme, value), children)
const shown = (element) => element.shadowRoot.textContent

const provider = (tag, shadow = 'open') =>
  defined({ shadow, params: { value: prop.string('') } }, ({ value }) => (provide(theme, value), <slot />), tag)

customElements.define('lit-provider', class extends LitElement {
  provider = new ContextProvider(this, { context: theme, initialValue: 'lit' })
})
customElements.define('lit-consumer', class extends LitElement {
  consumer = new ContextConsumer(this, { context: theme, subscribe: true })
})

describe('context between components', () => {
  it('comes from the nearest provider, live, into later regions and rows, and not to siblings', () => {
    const [outer, open] = [observable('a'), observable(false)]
    class Inner extends Component {
      template() { provide(theme, 'b'); return this.params.children }
    }
    const root = mounted([<Themed value={outer}><Inner><Reader /></Inner>{show(open, () => each([1], Reader))}</Themed>, <Reader />])
    open(true)
    outer('A')
    expect([theme, root.textContent]).to.deep.equal(['theme', 'bAnone'])
  })

  it('is read-only, and hands a function over as it is', () => {
    const action = () => 'called'
    let value
    mounted(<Themed value={action}>{h(() => void (value = consume(theme)))}</Themed>)
    expect(value()).to.equal(action)
    expect(() => value(1)).to.throw()
    expect(() => consume(theme)).to.throw(/consume must be called while/)
  })
})

describe('context across elements', () => {
  const consumer = defined({}, Reader)

  it('reaches the elements in a provider’s view only, past other providers', () => {
    const root = mounted([
      <Themed value="a"><p>{h(consumer.tag)}<Themed value="b">{liveHtml`<p>${h(consumer.tag)}</p>`}</Themed></p>
        <lit-provider>{h(consumer.tag)}<Themed value="c">{h(consumer.tag)}</Themed></lit-provider>
      </Themed>,
      h(consumer.tag),
    ])
    expect([...root.querySelectorAll(consumer.tag)].map(shown)).to.deep.equal(['a', 'b', 'lit', 'c', 'none'])
  })

  it('comes from a light-DOM provider that is the outermost element of another provider’s view', () => {
    const root = mounted(<Themed value="far">{h(provider(undefined, false).tag, { value: 'near' }, h(consumer.tag))}</Themed>)
    expect(shown(root.querySelector(consumer.tag))).to.equal('near')
  })

  for (const shadow of ['open', 'closed', false]) {
    it(`finds a provider that is defined late (shadow: ${shadow})`, () => {
      const tag = newTag()
      const outer = provider()
      const root = container(`<${outer.tag} value="outer"><${tag} value="late"><${consumer.tag}></${consumer.tag}></${tag}></${outer.tag}>`)
      const element = root.querySelector(consumer.tag)
      expect(shown(element)).to.equal('outer')
      provider(tag, shadow)
      root.firstChild.value = 'ignored'
      expect(shown(element)).to.equal('late')
    })
  }

  it('asks again after a move, and is let go after removal', async () => {
    const { tag } = provider()
    const [first, second] = container(`<${tag} value="1"></${tag}><${tag} value="2"></${tag}>`).children
    const element = first.appendChild(consumer.create())
    second.append(element)
    first.value = 'ignored'
    expect(shown(element)).to.equal('2')
    container().append(element)
    expect(shown(element)).to.equal('none')

    let subscriptions = 0
    const parent = container()
    parent.addEventListener('context-request', (event) => event.callback(subscriptions++, () => subscriptions--))
    parent.append(element)
    expect(subscriptions).to.equal(1)
    element.remove()
    await microtask()
    expect(subscriptions).to.equal(0)
  })

  it('lets an element build on the context that it overrides', () => {
    const nested = defined({}, () => {
      const outer = consume(theme, '')
      provide(theme, computed(() => `${outer()}+`))
      return <slot />
    })
    const root = mounted(<Themed value="a">{h(nested.tag, null, h(nested.tag, null, h(consumer.tag)))}</Themed>)
    expect(shown(root.querySelector(consumer.tag))).to.equal('a++')
  })

  it('answers once, with no unsubscribe, a request that does not subscribe', () => {
    const [element, calls] = [Object.assign(provider().connect(), { value: 'a' }), []]
    const request = Object.assign(new Event('context-request', { bubbles: true }), { context: theme, callback: (...values) => calls.push(values) })
    element.appendChild(document.createElement('p')).dispatchEvent(request)
    element.value = 'b'
    expect(calls).to.deep.equal([['a']])
  })

  it('comes from @lit/context, to an element and to a rendered view', () => {
    const parent = container('<lit-provider></lit-provider>').firstChild
    const element = parent.appendChild(consumer.create())
    afterTest(render(Reader, parent))
    parent.provider.setValue('next')
    expect([shown(element), parent.textContent]).to.deep.equal(['next', 'next'])
  })

  it('goes to @lit/context, from a late provider too', () => {
    const [outer, late, lonely] = [provider(), newTag(), newTag()]
    const root = container()
    new ContextRoot().attach(root)
    root.innerHTML = `<${outer.tag} value="a"><${late} value="b"><lit-consumer></lit-consumer></${late}></${outer.tag}>
      <${lonely} value="c"><lit-consumer></lit-consumer></${lonely}>`
    const values = () => [...root.querySelectorAll('lit-consumer')].map((element) => element.consumer.value)
    root.firstChild.value = 'A'
    expect(values()).to.deep.equal(['A', undefined])
    provider(late)
    provider(lonely)
    root.firstChild.value = 'ignored'
    expect(values()).to.deep.equal(['b', 'c'])
  })
})
