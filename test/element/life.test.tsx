import { expect } from 'chai'
import { command, Component, computed, css, defineElement, each, elementClass, h, observable, onDispose, onMount, onMove, prop, show } from 'elko'
import {
  container, defined, itCollects, microtask, mounted, newTag, recordEvents, recordUncaught, recordWarnings, survivors, wait,
} from '../support/dom.js'
import { frameWithElko } from '../support/frame.js'

function counter(options) {
  const log = []
  const element = defined({ params: { count: prop.number(0) }, ...options }, ({ count }) => {
    log.push('start')
    onDispose(() => log.push('dispose'))
    return <button onClick={() => count(count() + 1)}>{count}</button>
  })
  return { ...element, log }
}

for (const shadow of ['open', false]) {
  describe(`an element’s life (shadow: ${shadow})`, () => {
    const button = (element) => (element.shadowRoot ?? element).querySelector('button')

    it('keeps its state and nodes through a move, and still observes attributes', async () => {
      const { connect, log } = counter({ shadow })
      const element = connect()
      const node = button(element)
      container().append(element)
      container().moveBefore?.(element, null)
      await microtask()
      element.setAttribute('count', '4')
      expect([button(element), node.textContent, log]).to.deep.equal([node, '4', ['start']])
    })

    it('starts anew on the same props when it comes back, with single listeners', async () => {
      const { connect, log } = counter({ shadow })
      const element = connect()
      button(element).click()
      element.remove()
      await microtask()
      container().append(element)
      button(element).click()
      expect([(element.shadowRoot ?? element).innerHTML, log]).to.deep.equal(['<button>2</button>', ['start', 'dispose', 'start']])
    })

    it('cleans up after an add and a remove in one task, and renders nothing later', async () => {
      const { connect, log } = counter({ shadow })
      const element = connect()
      element.remove()
      await microtask()
      element.count = 3
      expect([(element.shadowRoot ?? element).childNodes.length, log]).to.deep.equal([0, ['start', 'dispose']])
    })

    it('shows children that are added later', async () => {
      const { tag } = defined({ shadow }, () => <p><slot /></p>)
      const element = container(`<${tag}></${tag}>`).firstChild
      const child = element.appendChild(document.createElement('hr'))
      await microtask()
      expect(child.offsetWidth).to.be.above(0)
    })

    it('shows children that are parsed after it connects', async () => {
      const frame = await frameWithElko()
      frame.elko.defineElement('x-early', { shadow }, () => frame.elko.h('p', null, frame.elko.h('slot')))
      frame.document.write('<body><x-early>')
      expect(frame.document.querySelector('x-early').matches(':defined')).to.equal(true)
      frame.document.write('<hr></x-early>')
      frame.document.close()
      await wait()
      expect(frame.document.querySelector('hr').offsetWidth).to.be.above(0)
    })

    it('shares one sheet between instances, and takes its styles to another document', () => {
      const sheet = new CSSStyleSheet()
      sheet.replaceSync('.styled { top: 3px }')
      const styles = [css`.styled { left: ${1}px; content: "\2014" }`, ['.styled { right: 2px }', sheet]]
      const { connect } = defined({ shadow, styles }, () => <button class="styled" />)
      const [first, second] = [connect(), connect()]
      const sheets = (element) => [...button(element).getRootNode().adoptedStyleSheets]
      expect(sheets(first)).to.have.length(3).and.have.ordered.members(sheets(second))
      container('<iframe></iframe>').firstChild.contentDocument.body.append(second)
      for (const element of [first, second]) {
        const style = element.ownerDocument.defaultView.getComputedStyle(button(element))
        expect([style.left, style.right, style.top, style.content]).to.deep.equal(['1px', '2px', '3px', '"—"'])
      }
    })
  })
}

describe('an element', () => {
  it('hands a function or a class its params, the element and its internals', () => {
    const seen = []
    class Card extends Component {
      constructor(params, host) { super(params); seen.push(host.element, host.internals) }
      template() { return this.params.label }
    }
    const element = defined({ params: { label: prop.string('a') }, shadow: { mode: 'closed', delegatesFocus: true } }, Card).connect()
    expect([seen[0], element.shadowRoot]).to.deep.equal([element, null])
    expect(seen[1].shadowRoot).to.include({ textContent: 'a', delegatesFocus: true })
  })

  it('gets the props that one write changes together', () => {
    const [n, seen] = [observable(1), []]
    const { tag } = defined({ params: { a: prop.number(0), b: prop.number(0) } }, ({ a, b }) => () => void seen.push([a(), b()]))
    mounted(h(tag, { a: n, b: n }))
    n(2)
    expect(seen).to.deep.equal([[1, 1], [2, 2]])
  })

  it('does not see the write that makes a view remove it, or the element around it', () => {
    const [user, first] = [observable({ name: 'Ada' }), observable(true)]
    const inner = defined({}, () => <b>{() => user().name}</b>)
    const outer = defined({}, () => h(inner.tag))
    const root = mounted([() => (first() || user()) && h(outer.tag), show(() => first() || user(), () => h(inner.tag))])
    first(false)
    user(null)
    expect(root.innerHTML).to.equal('')
  })

  it('tells onMove of each move, and not of a new start', async () => {
    let moves = 0
    const element = defined({}, () => onMove(() => moves++)).connect()
    container().append(element)
    element.remove()
    await microtask()
    container().append(element)
    expect(moves).to.equal(1)
  })

  it('can be made without being registered', () => {
    const tag = newTag()
    customElements.define(tag, elementClass({}, () => 'a'))
    expect(container(`<${tag}></${tag}>`).firstChild.shadowRoot.textContent).to.equal('a')
  })

  it('disposes the elements inside it in the same microtask', async () => {
    const inner = counter()
    defined({}, () => h(inner.tag)).connect().remove()
    await microtask()
    expect(inner.log).to.deep.equal(['start', 'dispose'])
  })

  itCollects('is collected, 10,000 times over, and leaves no subscription in a long-lived store', async function () {
    this.timeout(30_000)
    const store = observable([1])
    const never = new Promise(() => {})
    const { create } = defined({ params: { n: prop.number(0), go: command() }, styles: 'p {}' }, ({ n }, { element }) => {
      store.subscribe(() => element)
      return <p title={computed(() => n() + store()[0])} onClick={() => element}>{each(store, (item) => item)}{never}</p>
    })
    const parent = container()
    const references = Array.from({ length: 10_000 }, () => new WeakRef(parent.appendChild(create())))
    expect(store.getSubscriptionsCount()).to.equal(30_000)
    parent.replaceChildren()
    await wait()
    expect(store.getSubscriptionsCount()).to.equal(0)
    expect(await survivors(references)).to.equal(0)
    expect(never).to.be.a('promise')
  })
})

describe('faults', () => {
  const failures = {
    'in its body': () => JSON.parse('x'),
    'in a region': () => <p>{() => JSON.parse('x')}</p>,
    'in onMount': () => (onMount(() => JSON.parse('x')), <p />),
  }
  for (const [where, fail] of Object.entries(failures)) {
    it(`${where} dispose the component, fire elko-error and spare the neighbours`, () => {
      const [uncaught, store, parent, good] = [recordUncaught(), observable(), container(), counter()]
      const { tag } = defined({}, () => (store.subscribe(() => {}), fail()))
      const events = recordEvents(parent, 'elko-error')
      parent.innerHTML = `<${tag}></${tag}><${good.tag}></${good.tag}>`
      expect(events[0]).to.include({ bubbles: true, composed: true, cancelable: true, detail: uncaught[0] })
      expect(uncaught[0]).to.be.instanceOf(SyntaxError)
      expect([...parent.children].map((child) => child.shadowRoot.textContent)).to.deep.equal(['', '0'])
      expect([store.getSubscriptionsCount(), parent.firstChild.shadowRoot.childNodes.length]).to.deep.equal([0, 0])
    })
  }

  it('are not reported when cancelled, and the next connection tries again, with the commands that waited', () => {
    const [uncaught, heard] = [recordUncaught(), []]
    const element = defined({ params: { text: prop.string('x'), go: command() } }, ({ text, go }) => {
      go.subscribe((value) => heard.push(value))
      return JSON.parse(text.peek())
    }).create()
    element.addEventListener('elko-error', (event) => event.preventDefault())
    element.go(1)
    container().append(element)
    element.text = '2'
    container().append(element)
    expect([uncaught, heard, element.shadowRoot.textContent]).to.deep.equal([[], [1], '2'])
  })

  it('in one element’s clean-up do not stop another’s', async () => {
    const [uncaught, good] = [recordUncaught(), counter()]
    for (const element of [defined({}, () => onDispose(() => JSON.parse('x'))).connect(), good.connect()]) element.remove()
    await microtask()
    expect([uncaught.length, good.log]).to.deep.equal([1, ['start', 'dispose']])
  })

  it('a taken tag keeps its first definition, with a warning', () => {
    const warnings = recordWarnings()
    const { tag, type } = defined({})
    expect(defineElement(tag, {}, () => 'second')).to.equal(type)
    expect(warnings.join()).to.contain(tag)
  })

  it('a param that would break the element is refused by name', () => {
    for (const name of ['channels', 'observables', 'remove', 'style', 'connectedCallback', 'appendChild', 'innerHTML', 'shadowRoot']) {
      for (const spec of [prop.value(), command()]) expect(() => defined({ params: { [name]: spec } })).to.throw(`"${name}"`)
    }
    expect(() => defined({ styles: {} })).to.throw(/styles must be/)
    expect(() => mounted(h(defined({}).type))).to.throw(/write its tag/)
    expect(() => defined({ params: { count: 0 } })).to.throw(/"count" is not a prop/)
    expect(() => defined({ params: { count: { kind: 'counter' } } })).to.throw(/"count" is not a prop/)
    expect(() => defined({ params: { aB: prop.string(), c: prop.string('', { attribute: 'a-b' }) } })).to.throw('"a-b"')
    expect(defined({ params: { title: prop.string('a'), focus: command() } }).create().title).to.equal('a')
  })
})
