import { expect } from 'chai'
import { Component, computed, each, observable, onDispose, onMount, pureComputed, render, show, unowned, when } from 'elko'
import { container, defined, isDevelopment, mounted, recordWarnings } from '../support/dom.js'

describe('ownership', () => {
  it('gives a function component what it creates, except what is unowned', () => {
    const store = observable(0)
    const root = mounted(() => {
      computed(() => store())
      store.subscribe(() => {})
      pureComputed(() => store()).subscribe(() => {})
      when(store, () => {})
      unowned(() => store.subscribe(() => {}))
      return <p title={store}>{store}</p>
    })
    expect(store.getSubscriptionsCount()).to.equal(7)
    root.dispose()
    expect(store.getSubscriptionsCount()).to.equal(1)
  })

  it('gives a class component its constructor, fields and template, and calls its dispose', () => {
    const [store, log] = [observable(0), []]
    class Card extends Component {
      label = computed(() => this.params.prefix + store())
      constructor() { super(); store.subscribe(() => {}) }
      template() { store.subscribe(() => {}); return <p>{this.label}</p> }
      dispose() { log.push('disposed') }
    }
    const root = mounted(<Card prefix="n" />)
    expect([root.textContent, store.getSubscriptionsCount()]).to.deep.equal(['n0', 3])
    root.dispose()
    expect([log, store.getSubscriptionsCount()]).to.deep.equal([['disposed'], 0])
  })

  it('gives a region what it creates until it runs again, and a row until it goes', () => {
    const [turn, list, log] = [observable(0), observable(['a', 'b']), []]
    const cleaned = (name) => void onDispose(() => log.push(name))
    mounted([() => cleaned(turn()), each(list, cleaned)])
    turn(1)
    list(['b'])
    expect(log).to.deep.equal([0, 'a'])
  })

  it('gives a plain computed nothing', () => {
    const [turn, store] = [observable(0), observable(0)]
    mounted(() => void computed(() => { turn(); store.subscribe(() => {}) })).dispose()
    expect([turn.getSubscriptionsCount(), store.getSubscriptionsCount()]).to.deep.equal([0, 1])
  })

  it('neither owns nor tracks code that merely runs meanwhile', () => {
    const [trigger, store] = [observable(0), observable(0)]
    const bystander = () => { store(); store.subscribe(() => {}) }
    trigger.subscribe(bystander)
    const other = defined({ params: {} }, () => void store.subscribe(() => {}))
    customElements.define('foreign-bystander', class extends HTMLElement { connectedCallback() { bystander() } })
    const button = mounted(<button onClick={bystander} />).firstChild
    let runs = 0
    const region = () => {
      runs++
      trigger(1)
      other.connect()
      button.click()
      return <foreign-bystander />
    }
    const root = mounted([region])
    store(1)
    root.dispose()
    expect([runs, store.getSubscriptionsCount()]).to.deep.equal([1, 4])
  })

  it('runs an outer region before the inner ones that it is about to dispose', () => {
    const [user, first] = [observable({ name: 'A' }), observable(true)]
    const root = mounted([() => (first() || user()) && <p>{() => user().name}</p>])
    const shown = mounted(show(() => first() || user(), () => <p>{() => user().name}</p>))
    first(false)
    user(null)
    expect(root.textContent + shown.textContent).to.equal('')
  })

  it('runs onMount with the nodes in place, for later regions too, and owns what it creates', () => {
    const [open, store, log] = [observable(false), observable(), []]
    function Probe({ name }) {
      let node
      onMount(() => { log.push([name, node.isConnected]); store.subscribe(() => {}) })
      return <b ref={(element) => (node = element)} />
    }
    const root = mounted(<div><Probe name="first" />{show(open, () => <p><Probe name="later" /></p>)}</div>)
    open(true)
    root.dispose()
    expect(log).to.deep.equal([['first', true], ['later', true]])
    expect(store.getSubscriptionsCount()).to.equal(0)
  })

  it('leaves nothing of a view that throws', () => {
    const [store, root, log] = [observable(0), container(), []]
    const Broken = () => { onMount(() => log.push('mounted')); throw Error('broken') }
    expect(() => render(<><p>{store}</p><Broken /></>, root)).to.throw('broken')
    expect([root.childNodes.length, store.getSubscriptionsCount(), log]).to.deep.equal([0, 0, []])
  })

  it('warns in development of a hook with no owner, and of a frozen read', () => {
    const warnings = recordWarnings()
    const count = observable(1)
    onDispose(() => {})
    const Frozen = () => count() + count()
    const Fine = () => <p title={count.peek()}>{computed(() => count())}{() => count() + 1}</p>
    mounted(<><Frozen /><Frozen /><Fine /></>)
    expect(warnings.map((warning) => warning.split(' ')[1])).to.deep.equal(isDevelopment ? ['onDispose', 'Frozen'] : [])
  })
})
