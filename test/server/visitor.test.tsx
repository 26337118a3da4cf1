import 'elko/hydrate'
import { expect } from 'chai'
import { elementClass, h, observable } from 'elko'
import { html } from 'elko/lit'
import { renderToStream, renderToString } from 'elko/server'
import { afterTest, container, defined, newTag, recordWarnings, wait } from '../support/dom.js'

/** The server's markup for one element, parsed as a page with scripts parses it, but not yet allowed to start. */
function sleeping(component, options = {}) {
  const page = container()
  page.setHTMLUnsafe(renderToString(h(defined(options, component).tag, { 'defer-hydration': true })))
  const element = page.firstChild
  const find = (selector) => (element.shadowRoot ?? element).querySelector(selector)
  return { element, find, wake: () => element.removeAttribute('defer-hydration') }
}

const views = {
  JSX: (open) => (
    <>
      <dialog><input /></dialog><dialog id="bound" bind:open={open} /><p popover>a</p><details><summary /></details>
      <div id="list" style="height: 10px; overflow: auto"><p style="height: 100px" /></div>
      <textarea /><div contenteditable>a</div><video muted />
    </>
  ),
  lit: (open) => html`
    <dialog><input></dialog><dialog id="bound" bind:open=${open}></dialog><p popover>a</p><details><summary></summary></details>
    <div id="list" style="height: 10px; overflow: auto"><p style="height: 100px"></p></div>
    <textarea></textarea><div contenteditable>a</div><video .muted=${true}></video>`,
}
/** By name: the element, what is done to it, and how that shows. */
const changes = {
  'a modal dialog': ['dialog', (node) => node.showModal(), (node) => [node.open, node.matches(':modal')]],
  'a dialog': ['dialog', (node) => node.show(), (node) => [node.open, node.matches(':modal')]],
  'a bound dialog': ['#bound', (node) => node.showModal(), (node) => [node.open, node.matches(':modal')]],
  'a popover': ['[popover]', (node) => node.showPopover(), (node) => node.matches(':popover-open')],
  details: ['details', (node) => (node.open = true), (node) => node.open],
  scrolling: ['#list', (node) => (node.scrollTop = 30), (node) => node.scrollTop],
  resizing: ['textarea', (node) => (node.style.height = '77px'), (node) => node.style.height],
  'edited content': ['[contenteditable]', (node) => node.append('b'), (node) => node.textContent],
  volume: ['video', (node) => (node.volume = 0.5), (node) => node.volume],
}

describe('hydration leaves as it is', () => {
  for (const [kind, view] of Object.entries(views)) {
    for (const [name, [selector, change, read]] of Object.entries(changes)) {
      it(`${name} (${kind})`, async () => {
        recordWarnings()
        const open = observable(false)
        const { find, wake } = sleeping(() => view(open))
        const before = read(find(selector))
        change(find(selector))
        const changed = read(find(selector))
        wake()
        await wait()
        expect(read(find(selector))).to.deep.equal(changed).but.not.deep.equal(before)
        expect(open()).to.equal(selector === '#bound')
      })
    }
  }

  it('the choice of a select whose options a stream waited for', async () => {
    const { tag } = defined({}, () => <select value="b">{Promise.resolve([<option>a</option>, <option>b</option>])}</select>)
    const page = container()
    page.setHTMLUnsafe(await new Response(renderToStream(h(tag))).text())
    await wait(20)
    expect(page.firstChild.shadowRoot.querySelector('select').value).to.equal('b')
  })

  it('a section that a search has revealed', () => {
    const { find, wake } = sleeping(() => [<p hidden="until-found" />, <b hidden="until-found" />])
    find('p').removeAttribute('hidden')
    wake()
    expect([find('p').hasAttribute('hidden'), find('b').hasAttribute('hidden')]).to.deep.equal([false, true])
  })

  for (const view of [() => <noscript><img alt={'a'} /></noscript>, () => html`<noscript><img alt=${'a'}></noscript>`]) {
    it('the content of a <noscript>, which is text', () => {
      const { element, find, wake } = sleeping(view)
      wake()
      const fresh = container().appendChild(document.createElement(element.localName)).shadowRoot.querySelector('noscript')
      for (const node of [find('noscript'), fresh]) expect([node.children.length, node.textContent]).to.deep.equal([0, '<img alt="a">'])
    })
  }
})

describe('a shadow root from a server', () => {
  const probe = document.createElement('div')
  probe.setHTMLUnsafe('<p><template shadowrootmode="open" shadowrootslotassignment="manual"></template></p>')
  const itAssigns = probe.firstChild.shadowRoot.slotAssignment === 'manual' ? it : it.skip
  const itScopes = 'customElementRegistry' in probe ? it : it.skip

  itAssigns('has its slot assignment', () => {
    const { element, wake } = sleeping(() => <slot />, { shadow: { slotAssignment: 'manual' } })
    wake()
    expect(element.shadowRoot.slotAssignment).to.equal('manual')
  })

  itScopes('has its registry', () => {
    const [tag, registry] = [defined({}, () => 'global').tag, new CustomElementRegistry()]
    registry.define(tag, elementClass({}, () => 'scoped'))
    const { element, find, wake } = sleeping(() => h(tag), { shadow: { customElementRegistry: registry } })
    wake()
    expect([element.shadowRoot.customElementRegistry === registry, find(tag).shadowRoot.textContent]).to.deep.equal([true, 'scoped'])
  })
})

it('a copy of a linked sheet keeps the meaning of its addresses', async () => {
  const link = Object.assign(document.createElement('link'), { rel: 'stylesheet', href: '/test/server/relative.css' })
  await new Promise((resolve) => (document.head.appendChild(link).onload = resolve))
  afterTest(() => link.remove())
  const { find, wake } = sleeping(() => <q />, { styles: link.sheet })
  const expected = getComputedStyle(container().appendChild(document.createElement('q'))).borderImageSource
  const before = getComputedStyle(find('q')).borderImageSource
  wake()
  expect([before, getComputedStyle(find('q')).borderImageSource]).to.deep.equal([expected, expected])
  expect(expected).to.contain('/test/server/relative.css')
})

it('a customized built-in element is the same from a server and afresh', async function () {
  const is = newTag()
  class Fancy extends HTMLButtonElement {}
  customElements.define(is, Fancy, { extends: 'button' })
  if (!(document.createElement('button', { is }) instanceof Fancy)) this.skip()
  const { element, find, wake } = sleeping(() => <p><button is={is}>a</button></p>)
  await wait()
  wake()
  const fresh = container().appendChild(document.createElement(element.localName)).shadowRoot.querySelector('button')
  expect([find('button'), fresh].map((node) => [node instanceof Fancy, node.getAttribute('is')])).to.deep.equal([[true, is], [true, is]])
})
