import { renderToString } from 'elko/server'
import { defineBadge } from '../elements/badge.jsx'
import { check, timed } from '../page.mjs'

defineBadge()

window.bench = {
  names: ['start 1,000 server-rendered elements'],
  async run(name, size) {
    const indexes = [...Array(1000 * size).keys()]
    const parent = document.body.appendChild(document.createElement('div'))
    parent.setHTMLUnsafe(
      renderToString(indexes.map(index => <bench-badge defer-hydration label="item" count={index} />)),
    )
    const times = await timed(() => [...parent.children].forEach(element => element.removeAttribute('defer-hydration')))
    const shown = [...parent.children].map(element => (element.count++, element.shadowRoot.textContent))
    check(name, shown.join(), indexes.map(index => `item: ${index + 1}`).join())
    parent.remove()
    return times
  },
}
