import { expect } from 'chai'
import { batch, command, computed, each, observable, onDispose, onMount, prop, show } from 'elko'
import 'elko/bindings'
import { html } from 'elko/lit'
import { createRoot, flushSync, React } from '../hosts/pages.bundle.ts'
import { afterTest, container, defined, recordEvents, recordUncaught, until, wait } from '../support/dom.js'

const shout = (user) => user().name.toUpperCase()
const isBad = (user) => () => !user().name
const views = {
  'a region': (user) => <p>{() => shout(user)}</p>,
  'an attribute': (user) => <p title={() => shout(user)} />,
  'a computed': (user) => computed(() => shout(user)),
  'a subscriber': (user) => void user.subscribe(() => shout(user)),
  'a row': (user) => each(() => [user()], (item) => item.name.length),
  'a branch': (user) => show(isBad(user), () => user.peek().name.length),
  onMount: (user) => show(isBad(user), () => onMount(() => shout(user))),
  'a clean-up': (user) => show(isBad(user), null, () => onDispose(() => shout(user))),
  'a lit binding': (user) => html`<p title=${() => shout(user)}></p>`,
}
const causes = {
  'a property': (element) => (element.user = {}),
  'an attribute': (element) => element.setAttribute('user', '{}'),
  'a command': (element) => element.change({}),
  'a batch': (element) => batch(() => (element.user = {})),
  'its observable': (element) => element.observables.user({}),
}

function withView(view) {
  return defined({ params: { user: prop.json({ name: 'a' }), change: command() } }, ({ user, change }) => {
    change.subscribe(user)
    return [view(user), <output>{() => user().name}</output>]
  })
}

function handled(target) {
  target.addEventListener('elko-error', (event) => event.preventDefault())
  return recordEvents(target, 'elko-error')
}

describe('a fault stays inside its element', () => {
  for (const [place, view] of Object.entries(views)) {
    it(`in ${place}, whatever causes it`, () => {
      for (const [name, cause] of Object.entries(causes)) {
        const element = withView(view).connect()
        const faults = handled(element)
        cause(element)
        expect(faults.map((event) => event.detail.constructor), name).to.deep.equal([TypeError])
        element.user = { name: 'b' }
        expect([element.shadowRoot.querySelector('output').textContent, faults.length], name).to.deep.equal(['b', 1])
      }
    })
  }

  it('and is reported, unless the event is cancelled', () => {
    const uncaught = recordUncaught()
    withView(views['a region']).connect().user = {}
    expect(uncaught).to.have.length(1)
  })

  it('when a store is shared with the page, whose own errors still reach the writer', () => {
    const store = observable({ name: 'a' })
    const elements = [0, 1].map(() => defined({}, () => () => shout(store)).connect())
    const faults = elements.map(handled)
    store.subscribe(() => JSON.parse(''))
    expect(() => store({})).to.throw(SyntaxError)
    expect(faults.map((each) => each.length)).to.deep.equal([1, 1])
  })

  it('when it is in an element inside, in a listener or in a command’s subscriber', () => {
    const inner = withView(views['a region'])
    const Inner = inner.tag
    const outer = defined({ params: { user: prop.json({ name: 'a' }), fail: command() } }, ({ user, fail }) => {
      fail.subscribe(() => JSON.parse(''))
      return <Inner user={user} onClick={() => JSON.parse('')} />
    }).connect()
    const origins = []
    handled(outer)
    outer.addEventListener('elko-error', (event) => origins.push(event.composedPath()[0].localName))
    outer.user = {}
    outer.shadowRoot.firstChild.click()
    outer.fail()
    expect(origins).to.deep.equal([inner.tag, outer.localName, outer.localName])
  })

  it('when it is in a ko-* binding that follows a store', () => {
    const user = observable({ name: 'a' })
    const faults = handled(defined({ params: { user: prop.value(user) } }, () => <p ko-text="user()().name.toUpperCase()" />).connect())
    user({})
    expect(faults).to.have.length(1)
  })

  it('so React keeps its app', () => {
    const [{ tag }, page] = [withView(views['a region']), container()]
    const [root, faults] = [createRoot(page), handled(page)]
    for (const user of [{ name: 'a' }, {}]) flushSync(() => root.render(React.createElement('main', null, React.createElement(tag, { user }))))
    expect([page.firstChild.localName, faults.length]).to.deep.equal(['main', 1])
    root.unmount()
  })

  for (const isCancelled of [true, false]) {
    it(`a rejected promise fires the event, and is ${isCancelled ? 'then handled' : 'still unhandled'}`, async () => {
      const [uncaught, rejections] = [recordUncaught(), []]
      const note = (event) => (rejections.push(event.reason.message), event.preventDefault(), event.stopImmediatePropagation())
      window.addEventListener('unhandledrejection', note, true)
      afterTest(() => window.removeEventListener('unhandledrejection', note, true))
      const element = defined({}, () => Promise.reject(Error('no'))).connect()
      const faults = isCancelled ? handled(element) : recordEvents(element, 'elko-error')
      await (isCancelled ? wait(50) : until(() => rejections.length))
      expect([faults.map((event) => event.detail.message), rejections, uncaught]).to.deep.equal([['no'], isCancelled ? [] : ['no'], []])
    })
  }
})
