import { expect } from 'chai'
import { channel, LifeCycle, observable, render } from 'elko'
import { container, mounted, wait } from '../support/dom.js'

describe('LifeCycle', () => {
  it('owns computeds, subscriptions and listeners, by function or by method name', () => {
    const [value, button] = [observable(1), document.createElement('button')]
    const log = []
    class Model extends LifeCycle {
      factor = 2
      scaled = this.computed('scale')
      scale() { return value() * this.factor }
      note(entry) { log.push(entry.type ?? entry * this.factor) }
    }
    const model = new Model()
    model.subscribe(value, 'note')
    model.subscribe(value, function (old) { this.note(-old) }, 'beforeChange')
    model.addEventListener(button, 'click', 'note')
    const act = (next) => { value(next); button.click() }
    act(2)
    model.dispose()
    act(3)
    expect(log).to.deep.equal([-2, 4, 'click'])
    expect([model.scaled(), value.getSubscriptionsCount()]).to.deep.equal([4, 0])
  })

  it('disposes each kind of disposable once, newest first, even if one throws', () => {
    const log = []
    const life = new LifeCycle()
    life.addDisposable(() => log.push('function'))
    life.addDisposable({ dispose: () => JSON.parse('x') })
    life.addDisposable({ [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: () => log.push('symbol') })
    life.addDisposable(Object.assign(() => log.push('called'), { dispose: () => log.push('method') }))
    life.signal.addEventListener('abort', () => log.push('signal'))
    expect(() => life.dispose()).to.throw(SyntaxError)
    life.dispose()
    expect(log).to.deep.equal(['signal', 'method', 'symbol', 'function'])
  })

  it('keeps nothing that is added after disposal', () => {
    const [life, value, log] = [new LifeCycle(), observable(), []]
    life.dispose()
    life.addDisposable(() => log.push('at once'))
    life.subscribe(value, () => {})
    life.computed(() => value())
    expect([log, value.getSubscriptionsCount(), life.signal.aborted]).to.deep.equal([['at once'], 0, true])
  })

  it('names what is wrong with its arguments', () => {
    const life = new LifeCycle()
    expect(() => life.computed('missing')).to.throw(/computed.*"missing"/)
    expect(() => life.addDisposable({})).to.throw(/addDisposable/)
    expect(() => life.addEventListener('click', () => {})).to.throw(/anchorTo/)
    expect(() => life.anchorTo(null)).to.throw(/LifeCycle or a node/)
  })

  it('mixes into a class, keeping its own dispose', () => {
    const [messages, log] = [channel(), []]
    class Plain { dispose() { log.push('own') } }
    LifeCycle.mixInto(Plain)
    const [first, second] = [new Plain(), new Plain()]
    for (const each of [first, second]) each.subscribe(messages, () => {})
    first.dispose()
    expect([log, messages.getSubscriptionsCount()]).to.deep.equal([['own'], 1])
  })

  describe('anchorTo', () => {
    it('follows another LifeCycle, through an overridden dispose, once', () => {
      let disposals = 0
      class Child extends LifeCycle { dispose() { disposals++; super.dispose() } }
      const parent = new LifeCycle()
      new Child().anchorTo(parent)
      new Child().anchorTo(parent).dispose()
      parent.dispose()
      expect(disposals).to.equal(2)
    })

    it('follows a node that elko removes, at once', () => {
      const life = new LifeCycle()
      render(<p><b ref={(node) => life.anchorTo(node)} /></p>, document.createElement('div'))()
      expect(life.signal.aborted).to.equal(true)
    })

    it('follows a node that the page removes, in a shadow root too, but not one that it moves', async () => {
      const shadow = container().attachShadow({ mode: 'open' })
      shadow.innerHTML = '<p><button></button></p>'
      const clicks = []
      const life = new LifeCycle().anchorTo(shadow.querySelector('button'))
      life.addEventListener('click', () => clicks.push(1))
      shadow.append(shadow.firstChild)
      await wait()
      shadow.querySelector('button').click()
      expect(clicks).to.have.length(1)
      shadow.firstChild.remove()
      await wait()
      expect(life.signal.aborted).to.equal(true)
    })
  })

  it('belongs to the component that creates it', () => {
    let life
    mounted(() => void (life = new LifeCycle())).dispose()
    expect(life.signal.aborted).to.equal(true)
  })
})
