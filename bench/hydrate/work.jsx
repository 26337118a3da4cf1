import { renderToString } from 'elko/server'
import { defineBadge } from '../elements/badge.jsx'
import { check, offerWorkloads } from '../page.mjs'

defineBadge()

const parent = document.body.appendChild(document.createElement('div'))

offerWorkloads({
  async *'start 1,000 server-rendered elements'({ size }) {
    const indexes = [...Array(1000 * size).keys()]
    parent.setHTMLUnsafe(
      renderToString(indexes.map(index => <bench-badge defer-hydration label="item" count={index} />)),
    )
    const all = [...parent.children]
    yield () => all.forEach(element => element.removeAttribute('defer-hydration'))
    const shown = all.map(element => (element.count++, element.shadowRoot.textContent))
    check('hydration', shown.join(), indexes.map(index => `item: ${index + 1}`).join())
  },
})
