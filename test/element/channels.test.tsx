import { expect } from 'chai'
import { command, event, observable } from 'elko'
import { container, defined, microtask, mounted, record, recordEvents } from '../support/dom.js'

function withCommands() {
  const heard = []
  const element = defined({ params: { reset: command(), goTo: command() } }, ({ reset, goTo }) => {
    reset.subscribe((value) => heard.push(['reset', value]))
    goTo.subscribe((value) => heard.push(['goTo', value]))
  })
  return { ...element, heard }
}

describe('commands', () => {
  it('wait in order while no component runs, and arrive once', async () => {
    const { create, heard } = withCommands()
    const [element, parent] = [create(), container()]
    const seenByPage = record(element.channels.reset)
    element.goTo(1)
    element.channels.reset.send(2)
    expect(heard).to.be.empty
    parent.append(element)
    element.goTo(3)
    element.remove()
    await microtask()
    element.reset(4)
    parent.append(element)
    expect(heard).to.deep.equal([['goTo', 1], ['reset', 2], ['goTo', 3], ['reset', 4]])
    expect(seenByPage).to.deep.equal([2, 4])
  })

  it('throw past 1,000 waiting, and lose none of those', () => {
    const { create, heard, tag } = withCommands()
    const element = create()
    for (let count = 0; count < 1000; count++) element.reset(count)
    expect(() => element.goTo()).to.throw(RegExp(`<${tag}>.*goTo.*1000`))
    container().append(element)
    expect(heard).to.have.length(1000)
  })

  for (const mode of ['none', 'open', 'closed']) {
    it(`come from a commandfor button (shadow root around them: ${mode})`, () => {
      const { tag, heard } = withCommands()
      const root = mode === 'none' ? container() : container().attachShadow({ mode })
      root.innerHTML = `<${tag} id="target"></${tag}>
        <button commandfor="target" command="--go-to" value="5"><b>in</b></button>
        <button commandfor="target" command="--reset"><b></b></button>
        <button commandfor="target" command="--unknown"><b></b></button>
        <button commandfor="other" command="--reset"><b></b></button>`
      for (const inside of root.querySelectorAll('b')) inside.click()
      expect(heard).to.deep.equal([['goTo', '5'], ['reset', undefined]])
    })
  }
})

describe('events', () => {
  it('are dispatched in kebab-case, bubbling and not composed, and reach the channel', () => {
    const element = defined({ params: { wasRated: event() } }).connect()
    const [events, heard] = [recordEvents(element.parentNode, 'was-rated'), record(element.channels.wasRated)]
    expect(element.channels.wasRated.send(3)).to.equal(true)
    expect(events[0]).to.include({ detail: 3, bubbles: true, composed: false, cancelable: false })
    expect(heard).to.deep.equal([3])
  })

  it('take their options, and tell whether they were cancelled', () => {
    const element = defined({ params: { remove: event({ name: 'x:Remove', bubbles: false, composed: true, cancelable: true }) } }).connect()
    const events = recordEvents(element, 'x:Remove')
    element.addEventListener('x:Remove', (heard) => heard.preventDefault())
    expect(element.channels.remove.send()).to.equal(false)
    expect(events[0]).to.include({ bubbles: false, composed: true })
  })

  it('do not make the page’s listener part of the sender', () => {
    const store = observable(0)
    const element = defined({ params: { ping: event() } }).create()
    element.addEventListener('ping', () => { store(); store.subscribe(() => {}) })
    const root = mounted([() => void element.channels.ping.send()])
    expect(store.getSubscriptionsCount()).to.equal(1)
    root.dispose()
    expect(store.getSubscriptionsCount()).to.equal(1)
  })
})
