// A contender defines <bench-badge>, with `label`, `count` and `active`, and says how to wait for its updates.
import { check, timed } from '../page.mjs'

export const STYLES = ':host { display: inline-block } .on { font-weight: bold }'

function create(parent, count) {
  return Array.from({ length: count }, (_, index) => {
    const element = document.createElement('bench-badge')
    element.label = 'item'
    element.count = index
    element.active = index % 2 === 1
    return parent.appendChild(element)
  })
}

/** The weight shows that both the class and the stylesheet are at work. */
function shownBy({ shadowRoot }) {
  const span = shadowRoot.querySelector('span')
  return [span.textContent, getComputedStyle(span).fontWeight]
}

export function offer(settled = () => {}) {
  /** Each gives what to time, and what each element shows afterwards. */
  const WORK = {
    create: (parent, _, count) => [() => create(parent, count), index => `item: ${index}`],
    'set a property': (_, all) => [() => (all.forEach(element => element.count++), all), index => `item: ${index + 1}`],
    'set an attribute': (_, all) => [
      () => (all.forEach(element => element.setAttribute('label', 'next')), all),
      index => `next: ${index}`,
    ],
    remove: (_, all) => [() => (all.forEach(element => element.remove()), []), undefined],
  }
  let kept
  window.bench = {
    names: Object.keys(WORK),
    async run(name, size) {
      const [parent, count] = [document.body.appendChild(document.createElement('div')), 2000 * size]
      const existing = name === 'create' ? [] : create(parent, count)
      await settled(existing.at(-1))
      const [work, textOf] = WORK[name](parent, existing, count)
      // The extra turn lets a library that cleans up in a microtask do so.
      const times = await timed(async () => void (await await settled(work().at(-1))))
      const expected = Array.from({ length: textOf ? count : 0 }, (_, index) => [textOf(index), index % 2 ? 700 : 400])
      check(name, [...parent.children].map(shownBy).join(), expected.join())
      parent.remove()
      return times
    },
    async hold(count) {
      kept ??= document.body.appendChild(document.createElement('div'))
      kept.replaceChildren()
      await settled(create(kept, count).at(-1))
    },
  }
}
