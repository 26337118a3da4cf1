import { expect } from 'chai'
import { h, observable, onDispose, show } from 'elko'
import { html } from 'elko/lit'
import { Vue } from '../hosts/pages.bundle.ts'
import { container, defined, mounted, wait } from '../support/dom.js'

function logging(log, store = observable()) {
  return defined({}, () => (log.push('start'), onDispose(() => log.push('dispose')), <p>{store}</p>))
}

describe('keep-alive', () => {
  it('keeps the component of a removed element, until it is taken off', async () => {
    const [log, store] = [[], observable('a')]
    const element = logging(log, store).connect()
    element.toggleAttribute('keep-alive')
    element.remove()
    await wait()
    store('b')
    container().append(element)
    element.toggleAttribute('keep-alive')
    await wait()
    expect([log, element.shadowRoot.textContent]).to.deep.equal([['start'], 'b'])
    element.remove()
    element.toggleAttribute('keep-alive')
    await wait()
    expect(log).to.deep.equal(['start'])
    element.toggleAttribute('keep-alive')
    await wait()
    expect([log, store.getSubscriptionsCount()]).to.deep.equal([['start', 'dispose'], 0])
  })

  it('keeps the elements in its view, and they go with it', async () => {
    const log = []
    const { tag } = logging(log)
    const element = defined({}, () => [h(tag), html(Object.assign([`<${tag}></${tag}>`], { raw: [] }))]).connect()
    element.toggleAttribute('keep-alive')
    element.remove()
    await wait()
    expect(log).to.deep.equal(['start', 'start'])
    element.toggleAttribute('keep-alive')
    await wait()
    expect(log).to.deep.equal(['start', 'start', 'dispose', 'dispose'])
  })

  it('holds when a view removes the element', async () => {
    const [log, isShown] = [[], observable(true)]
    const { tag } = logging(log, isShown)
    mounted(show(isShown, () => h(tag, { 'keep-alive': true })))
    isShown(false)
    await wait()
    expect(log).to.deep.equal(['start'])
  })

  it('lets Vue’s KeepAlive bring a page back', async () => {
    const [log, page, parent] = [[], Vue.ref(0), container()]
    const { tag } = logging(log)
    const pages = [{ render: () => Vue.h(tag, { 'keep-alive': '' }) }, { render: () => Vue.h('p') }]
    Vue.createApp({ render: () => Vue.h(Vue.KeepAlive, () => Vue.h(pages[page.value])) }).mount(parent)
    for (const next of [1, 0]) {
      page.value = next
      await wait()
    }
    expect([log, parent.firstElementChild.localName]).to.deep.equal([['start'], tag])
  })
})
