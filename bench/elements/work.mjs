// A contender defines <bench-badge>, with `label`, `active` and a reflected `count`, and says how to wait for its updates.
import { check, offerWorkloads } from '../page.mjs'

function create(parent, count) {
  return Array.from({ length: count }, (_, index) => {
    const element = document.createElement('bench-badge')
    element.label = 'item'
    element.count = index + 1
    element.active = index % 2 === 1
    return parent.appendChild(element)
  })
}

/** The weight shows that both the class and the stylesheet are at work. */
function shownBy(element) {
  const span = element.shadowRoot.querySelector('span')
  return [span.textContent, element.getAttribute('count'), getComputedStyle(span).fontWeight]
}

const parent = document.body.appendChild(document.createElement('div'))
const forEach = change => all => all.forEach(change)

/** Each gives what to time, and the label and the first count that each element shows afterwards. */
const WORK = {
  create: [(_, count) => create(parent, count), 'item', 1],
  'set a property': [forEach(element => (element.label = 'next')), 'next', 1],
  'set a reflected property': [forEach(element => element.count++), 'item', 2],
  'set an attribute': [forEach(element => element.setAttribute('label', 'next')), 'next', 1],
  'remove with replaceChildren': [() => parent.replaceChildren()],
}

export function offer(settled = () => {}) {
  async function show(count) {
    parent.replaceChildren()
    const all = create(parent, count)
    await settled(all.at(-1))
    return all
  }
  const workloads = Object.entries(WORK).map(([name, [work, label, first]]) => [
    name,
    async function* ({ size }) {
      const count = 2000 * size
      const existing = await show(name === 'create' ? 0 : count)
      yield () => work(existing, count)
      const expected = Array.from({ length: label ? count : 0 }, (_, index) =>
        [`${label}: ${index + first}`, index + first, index % 2 ? 700 : 400])
      check(name, [...parent.children].map(shownBy).join(), expected.join())
    },
  ])
  offerWorkloads(Object.fromEntries(workloads), async count => void (await show(count)))
}
