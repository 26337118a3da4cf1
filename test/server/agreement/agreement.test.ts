// The browser is the oracle: its parser for the server's markup, and its DOM for what a view means.
import 'elko/hydrate'
import { expect } from 'chai'
import { h } from 'elko'
import { renderToString } from 'elko/server'
import fc from 'fast-check'
import { container, defined, microtask, recordEvents, recordWarnings } from '../../support/dom.js'
import { parsed } from '../../support/markup.js'
import { describeChildren, intrudersIn, livingSourceIn } from './dom.js'
import { toJsx, toTemplate, views } from './views.js'

const RUNS = 500 * globalThis.ELKO_SCALE
const CAUSES = /^elko: .*(cannot hold|letter case|no way to write|cannot show an object|cannot have a value|drops or repeats|wrong kind)/

let current
const tags = ['open', false].map((shadow) => defined({ shadow }, () => current()).tag)
const viewRoot = (page) => page.firstChild.shadowRoot ?? page.firstChild

/** Parses as a page that runs scripts does, for which a <noscript> is text. */
function parsedWithScripts(markup, tag) {
  const page = document.createElement('div')
  page.setHTMLUnsafe(markup.replaceAll(tag, 'x-inert'))
  return page
}

for (const [kind, build] of Object.entries({ JSX: toJsx, 'a lit template': toTemplate })) {
  it(`the server, the browser and hydration agree on ${kind}, and no text becomes code`, async () => {
    const warnings = recordWarnings()
    const page = container()
    const faults = recordEvents(page, 'elko-error')
    page.addEventListener('elko-error', (event) => event.preventDefault())
    let written = 0

    await fc.assert(fc.asyncProperty(views, fc.constantFrom(...tags), async (tree, tag) => {
      current = () => build(tree)
      faults.length = warnings.length = 0
      const refusals = []
      const markup = renderToString(h(tag), { onError: (error) => refusals.push(error.message) })
      const fresh = document.createElement('div')
      fresh.append(document.createElement(tag))
      page.replaceChildren(fresh)
      await microtask()
      // lit misplaces the values of a template that the parser has to mend.
      const isMended = /cannot have a value|drops or repeats/.test(refusals[0])
      if (!isMended) expect(intrudersIn(viewRoot(fresh)), 'in the browser').to.deep.equal([])
      if (refusals.length) return void expect(refusals[0]).to.match(CAUSES)

      written++
      expect(faults.map((event) => `${event.detail}`).join()).to.equal('')
      const expected = describeChildren(viewRoot(fresh))
      const hydrated = parsed(markup)
      for (const root of [hydrated, parsedWithScripts(markup, tag)].map(viewRoot)) {
        expect(intrudersIn(root), markup).to.deep.equal([])
        expect(describeChildren(root), `${markup}\n${describeChildren(root)}\n${expected}\n`).to.equal(expected)
      }
      page.append(hydrated)
      await microtask()
      expect(describeChildren(viewRoot(hydrated)), `hydrated ${markup}\n${describeChildren(viewRoot(hydrated))}\n${expected}\n`).to.equal(expected)
      expect([faults.map((event) => `${event.detail}`), livingSourceIn(viewRoot(fresh))].flat().join()).to.equal('')
    }), { seed: 12, numRuns: RUNS, includeErrorInReport: true })

    // A server that refused everything would pass.
    expect(written / RUNS).to.be.above(0.4)
  }).timeout(60_000 * globalThis.ELKO_SCALE)
}
