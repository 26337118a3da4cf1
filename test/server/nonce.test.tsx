import { expect } from 'chai'
import { renderToString } from 'elko/server'
import { container } from '../support/dom.js'
import { defineSamples } from './elements.js'

/** The `top` that each sample's styles set, in a page with no script and a policy that admits only one nonce. */
async function topsWith(options) {
  const frame = document.createElement('iframe')
  const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-right'">`
  frame.srcdoc = policy + renderToString([<v1-count />, <v1-card />], options)
  await new Promise((resolve) => (container().appendChild(frame).onload = resolve))
  const { document: page, getComputedStyle } = frame.contentWindow
  const nodes = [page.querySelector('v1-count').shadowRoot.querySelector('button'), page.querySelector('h2')]
  return nodes.map((node) => getComputedStyle(node).top)
}

describe('server markup under a Content-Security-Policy', () => {
  before(defineSamples)

  for (const [title, stylesheet] of [
    ['inline', undefined],
    ['linked', (_, css) => `data:text/css,${encodeURIComponent(css)}`],
  ]) {
    it(`gets its ${title} styles, in shadow and light DOM, only with the right nonce`, async () => {
      expect(await topsWith({ stylesheet, nonce: 'right' })).to.deep.equal(['1px', '2px'])
      for (const nonce of ['wrong', undefined]) {
        expect(await topsWith({ stylesheet, nonce })).to.deep.equal(['auto', 'auto'])
      }
    })
  }
})
