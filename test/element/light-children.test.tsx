// A host does the same to a light-DOM element and to one with a shadow root, whose slots are the browser's own.
import 'elko/hydrate'
import { expect } from 'chai'
import { each, h, observable, render, show } from 'elko'
import { renderToString } from 'elko/server'
import fc from 'fast-check'
import { html, render as renderLit } from 'lit-html'
import { repeat } from 'lit-html/directives/repeat.js'
import { createRoot, flushSync, Preact, React, Vue } from '../hosts/pages.bundle.ts'
import { container, defined, wait } from '../support/dom.js'
import { frameWithElko } from '../support/frame.js'
import { parsed } from '../support/markup.js'

const isOpen = observable(true)
const Card = () => <><header><slot name="a">no a</slot></header>{show(isOpen, () => <main><slot>empty</slot></main>)}<slot name="b" /></>
const pair = (component) => [false, 'open'].map((shadow) => defined({ shadow }, component).tag)
const cards = pair(Card)

/** What the visitor sees. */
function flat(node) {
  if (node.nodeType !== 1) return node.nodeType === 3 ? node.data : ''
  const isSlot = node.localName === 'slot'
  const assigned = isSlot ? node.assignedNodes().filter((each) => each.nodeValue !== '') : []
  const inside = [...(assigned.length ? assigned : (node.shadowRoot ?? node).childNodes)].map(flat).join('')
  return isSlot || node.localName.includes('-') ? inside : `<${node.localName}>${inside}</>`
}

const slotOf = (n) => [undefined, 'a', 'b', 'none'][n % 4]
const vdom = (create, Fragment, tag, { text, rows, isOn }) =>
  text ? create(tag, null, text) : create(tag, null, [
    isOn ? create('b', { key: 'b', slot: 'a' }, 'on') : null,
    rows.length < 6 ? create(Fragment, { key: 'rows' }, rows.map((n) => create('i', { key: n, slot: slotOf(n) }, `${n}`))) : null,
    isOn ? null : 'off',
  ])
const elkoView = (tag, state) => h(tag, null,
  () => state().text,
  show(() => state().isOn, () => <b slot="a">on</b>, 'off'),
  each(() => state().rows, (n) => <i slot={slotOf(n)}>{n}</i>))
const elkoHost = (isHydrated) => (parent, tag, first) => {
  const state = observable(first)
  const outer = defined({}, () => elkoView(tag, state)).tag
  if (isHydrated) parent.append(parsed(renderToString(h(outer))).firstChild)
  else render(h(outer), parent)
  return state
}

/** Each starts to show `tag` in `parent`, and returns a function that shows a state. */
const hosts = {
  React(parent, tag) {
    const root = createRoot(parent)
    return (state) => flushSync(() => root.render(vdom((type, props, children) => React.createElement(type, props, children), React.Fragment, tag, state)))
  },
  // It finds a child's successor through `nextSibling`, so its named children come last.
  Preact: (parent, tag) => ({ text, rows, isOn }) => Preact.render(Preact.h(tag, null,
    text || (isOn ? null : 'off'), rows.map((n) => Preact.h('i', { key: n }, n)), isOn && Preact.h('b', { slot: 'a' }, 'on')), parent),
  'Vue’s render functions': (parent, tag) => (state) => Vue.render(vdom(Vue.h, Vue.Fragment, tag, state), parent),
  'Vue’s templates'(parent, tag, first) {
    const state = Vue.shallowRef(first)
    const app = Vue.createApp({
      setup: () => ({ state, slotOf }),
      template: `<${tag}><b v-if="state.isOn" slot="a">on</b><u slot="a">u</u><template v-if="state.rows.length < 6"><i
        v-for="n in state.rows" :key="n" :slot="slotOf(n)">{{ n }}</i></template>{{ state.text }}</${tag}><${tag}>{{ state.text }}</${tag}>`,
    })
    app.config.compilerOptions.isCustomElement = (name) => name.includes('-')
    app.config.errorHandler = (error) => parent.append(`${error}`)
    app.mount(parent)
    return (next) => (state.value = next)
  },
  Lit(parent, tag) {
    const element = parent.appendChild(document.createElement(tag))
    const row = (n) => html`<i slot=${slotOf(n) ?? ''}>${n}</i>`
    return ({ text, rows, isOn }) => renderLit(html`${isOn ? html`<b slot="a">on</b>` : 'off'}${repeat(rows, (n) => n, row)}${text || null}`, element)
  },
  elko: elkoHost(false),
  'elko, hydrated': elkoHost(true),
}

const state = fc.record({
  text: fc.constantFrom('', '', '', 'one', 'two'),
  rows: fc.uniqueArray(fc.nat(11), { maxLength: 7 }),
  isOn: fc.boolean(),
  isOpen: fc.constantFrom(true, true, false),
})
function scheduleTask(callback) {
  const { port1, port2 } = new MessageChannel()
  port1.onmessage = callback
  port2.postMessage(0)
}

describe('a light-DOM element takes its children as any element does, from', () => {
  for (const [name, start] of Object.entries(hosts)) {
    it(name, async () => {
      const page = container()
      await fc.assert(fc.asyncProperty(fc.array(state, { minLength: 2, maxLength: 6 }), async (states) => {
        isOpen(states[0].isOpen)
        page.replaceChildren()
        const parents = cards.map(() => page.appendChild(document.createElement('div')))
        const updates = cards.map((tag, index) => start(parents[index], tag, states[0]))
        for (const next of states) {
          for (const update of updates) update(next)
          isOpen(next.isOpen)
          await new Promise(scheduleTask)
          expect(flat(parents[0]), `${flat(parents[0])} | ${flat(parents[1])}`).to.equal(flat(parents[1]))
        }
      }), { seed: 13, numRuns: 60 * globalThis.ELKO_SCALE, includeErrorInReport: true })
    }).timeout(30_000 * globalThis.ELKO_SCALE)
  }

  it('the DOM’s own methods', async () => {
    const node = (text, slot = '') => Object.assign(document.createElement('i'), { textContent: text, slot })
    const steps = [
      (element, [a, b, c]) => element.append(a, b, c),
      (element, [a, , c]) => element.insertBefore(c, a),
      (element, [a, , , d]) => element.replaceChild(d, a),
      (element, [a, , c]) => (element.appendChild(c), element.insertBefore(a, c)),
      (element, [a, , c]) => c.after(a),
      (element, [, b]) => element.removeChild(b),
      (element) => expect(() => element.removeChild(document.body)).to.throw(),
      (element) => (element.textContent = 'text'),
      (element) => (element.innerHTML = '<b slot="a">b</b>c'),
      (element) => (element.innerHTML += '<u slot="a">more</u>'),
      (element, [a, b]) => element.replaceChildren(b, 'x', a),
      (element) => element.insertAdjacentHTML('afterbegin', '<s slot="a">s</s>'),
    ]
    isOpen(true)
    const subjects = cards.map((tag) => [container().appendChild(document.createElement(tag)), [node('a', 'a'), node('b'), node('c', 'a'), node('d', 'b')]])
    const header = subjects[0][0].querySelector('header')
    for (const step of steps) {
      for (const subject of subjects) step(...subject)
      await wait()
      expect(flat(subjects[0][0]), `${step}`).to.equal(flat(subjects[1][0]))
    }
    expect(header.isConnected).to.equal(true)
  })
})

describe('a light-DOM element', () => {
  const children = 'one<b slot="a">b</b><i slot="none">held</i>two'

  it('keeps the focus in a row of a named slot that moves', async () => {
    const [rows, page] = [observable([1, 2, 3]), container()]
    render(h(cards[0], null, each(rows, (n) => <input slot="a" name={n} />)), page)
    page.querySelector('[name="3"]').focus()
    rows([3, 1, 2])
    await wait()
    expect([[...page.querySelectorAll('header input')].map((input) => input.name), document.activeElement.name]).to.deep.equal([['3', '1', '2'], '3'])
  })

  it('passes a named child on to the same slot of an element inside', async () => {
    const outer = defined({ shadow: false }, () => h(cards[0], null, <slot name="a" />, <slot />)).tag
    const element = container(`<${outer}>${children}</${outer}>`).firstChild
    await wait()
    expect(flat(element)).to.equal('<header><b>b</></><main>onetwo</>')
    element.remove()
    await wait()
    expect(element.innerHTML).to.equal(children)
  })

  const copiers = { cloneNode: (element) => element.cloneNode(true), outerHTML: (element) => container(element.outerHTML).firstChild }
  for (const [name, copy] of Object.entries(copiers)) {
    it(`shows its view once in a copy by ${name}, which has all the children`, async () => {
      const nested = `<${cards[0]}>${children}</${cards[0]}>`
      const element = container(`<${cards[0]}>${children}${nested}</${cards[0]}>`).firstChild
      await wait()
      const twin = container().appendChild(copy(element))
      await wait()
      expect(flat(twin)).to.equal(flat(element))
      twin.remove()
      await wait()
      expect(twin.innerHTML).to.equal(children + nested)
    })
  }

  it('gives the children that it holds back to a copy that starts after it has gone', async () => {
    isOpen(false)
    const element = container(`<${cards[0]}>held</${cards[0]}>`).firstChild
    const twin = element.cloneNode(true)
    element.remove()
    await wait()
    isOpen(true)
    expect(container().appendChild(twin).querySelector('main').textContent).to.equal('held')
  })

  it('takes the children that the parser brings after it has started', async () => {
    const frame = await frameWithElko()
    const { document, elko } = frame
    elko.defineElement('x-a', { shadow: false }, () => [elko.h('button', null, elko.h('slot')), elko.h('small')])
    for (const chunk of ['<!doctype html><body><x-a>', 'Sa', 've <b>n', 'ow</b></x-a>']) {
      document.write(chunk)
      await wait()
    }
    document.close()
    const element = document.querySelector('x-a')
    expect(element.innerHTML).to.equal('<button>Save <b>now</b></button><small></small>')
    element.remove()
    await wait()
    expect(element.innerHTML).to.equal('Save <b>now</b>')
  })
})
