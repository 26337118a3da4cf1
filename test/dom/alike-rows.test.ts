// A long list clones its rows. The same descriptions, mounted one by one outside a list, are the right answer.
import { expect } from 'chai'
import { consume, createContext, each, h, observable, observableArray, provide } from 'elko'
import fc from 'fast-check'
import { afterTest, defined, mounted } from '../support/dom.js'

const numbers = (count) => [...Array(count).keys()]

function countCreated() {
  const original = document.createElement
  const created = []
  document.createElement = (...given) => (created.push(given[0]), original.apply(document, given))
  afterTest(() => delete document.createElement)
  return created
}

/** A value is the same in all rows, or differs in the rows that `every` divides. */
const varying = (values) => fc.record({ usual: values, other: values, every: fc.constantFrom(1, 2, 17, 29, 1000) })
const pick = ({ usual, other, every }, row) => ((row + 1) % every ? usual : other)

const value = fc.constantFrom('a', 'b', '', 0, 7, true, false, null, 'LIVE', 'javascript:x')
const NAMES = ['class', 'id', 'title', 'href', 'value', 'checked', 'aria-hidden', 'attr:lang', 'style', 'onClick', 'ref']
const props = fc.uniqueArray(fc.tuple(fc.constantFrom(...NAMES), varying(value)), { selector: ([name]) => name, maxLength: 3 })
const TAGS = ['p', 'a', 'b', 'input', 'textarea', 'svg', 'foreignObject', 'form', 'select', 'option', 'x-unknown', 'template']
const { element } = fc.letrec((tie) => ({
  element: fc.record({
    tag: varying(fc.constantFrom(...TAGS, 'p', 'a', 'b')),
    props,
    children: fc.array(varying(tie('child')), { maxLength: 3 }),
  }),
  child: fc.oneof({ maxDepth: 2 }, value, tie('element'), tie('element'), fc.array(value, { maxLength: 2 })),
}))

function viewOf(plan, row, state) {
  if (plan === 'LIVE') return () => `${state.live()}${row}`
  if (Array.isArray(plan)) return plan.map((child) => viewOf(child, row, state))
  if (!plan?.tag) return plan
  const given = plan.props.map(([name, values]) => {
    const picked = viewOf(pick(values, row), row, state)
    if (name === 'onClick') return [name, picked && ((event) => state.log.push(`${row} ${event.currentTarget.localName}`))]
    if (name === 'ref') return [name, picked && ((node) => state.log.push(`${node.outerHTML} in ${node.parentNode}`))]
    return [name, name === 'style' ? picked && 'color: red' : picked]
  })
  const children = plan.children.map((child) => viewOf(pick(child, row), row, state))
  return h(pick(plan.tag, row), Object.fromEntries(given), ...children)
}

function observe(show, plan) {
  const state = { live: observable('x'), log: [] }
  const root = mounted(show(numbers(48), (row) => viewOf(plan, row, state)))
  const snapshot = () => [root.innerHTML, ...[...root.querySelectorAll('*')].map((node) => [node.namespaceURI, node.value, node.checked])]
  const before = snapshot()
  state.live('y')
  for (const node of root.querySelectorAll('*')) node.dispatchEvent(new Event('click'))
  const result = [before, snapshot(), state.log]
  root.dispose()
  return JSON.stringify(result)
}

describe('the rows of a long list', () => {
  it('are what they would be outside a list', () => {
    const warn = console.warn
    console.warn = () => {}
    afterTest(() => (console.warn = warn))
    fc.assert(fc.property(element, (plan) => {
      expect(observe(each, plan)).to.equal(observe((rows, row) => rows.map(row), plan))
    }), { seed: 19, numRuns: 150 })
  })

  it('are cloned, also through a component, in a later update and after a row that differs', () => {
    const Row = ({ n }) => h('li', { class: n === 50 ? 'odd' : 'row' }, h('b', null, n), 'fixed')
    const list = observableArray(numbers(100))
    const created = countCreated()
    const root = mounted(each(list, (n) => h(Row, { n })))
    list.push(100, 101)
    expect(root.innerHTML).to.equal(
      numbers(102).map((n) => `<li class="${n === 50 ? 'odd' : 'row'}"><b>${n}</b>fixed</li>`).join(''))
    expect(created.filter((tag) => tag === 'li').length).to.be.below(25)
  })

  it('keep the values of options that are no text', () => {
    const [chosen, only] = [observable(), { name: 'only' }]
    const root = mounted(h('select', { 'bind:value': chosen }, each(numbers(30), (n) => h('option', { value: only }, n))))
    root.firstChild.selectedIndex = 29
    root.firstChild.dispatchEvent(new Event('change', { bubbles: true }))
    expect(chosen()).to.equal(only)
  })

  it('heed the attributes that count only as an element is made', () => {
    customElements.define('x-alike-button', class extends HTMLButtonElement {}, { extends: 'button' })
    const row = (n) => h('p', null, h('button', { 'attr:is': n % 2 ? 'x-alike-button' : null }), h('video', { 'attr:muted': 'muted' }))
    const statesOf = (view) => [...mounted(view).children].map((p) => [p.firstChild.constructor, p.lastChild.muted])
    expect(statesOf(each(numbers(30), row))).to.deep.equal(statesOf(numbers(30).map(row)))
  })

  it('give the nearest context to the elements in them', () => {
    const context = createContext('row')
    const { tag } = defined({}, () => consume(context))
    const Row = ({ n }) => (provide(context, n), h('p', null, h('b', null, h(tag))))
    const root = mounted(each(numbers(30), (n) => h(Row, { n })))
    expect([...root.querySelectorAll(tag)].map(({ shadowRoot }) => +shadowRoot.textContent)).to.deep.equal(numbers(30))
  })
})
