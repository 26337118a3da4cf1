// Each format-v*.html is what a released server wrote. Pages like them sit in caches, so never regenerate one.
import { expect } from 'chai'
import { frameWithElko } from '../support/frame.js'
import { wait } from '../support/dom.js'
import { newNodes, shape } from '../support/markup.js'

const EXPECTED =
  '<main><v1-list>{<ul><li>a</><li>b</></><v1-count>{<button>n: 2 (dark)</>}</><slot></>}' +
  '<v1-count count="3">{<button>n: 4 (dark)</>}</></><v1-card><section><h2><b slot="title">Title</></>Body </></>' +
  '<v1-lit text="lit">{<p title="lit">lit</>}</></>'

for (const version of [1, 2]) describe(`markup of format version ${version}`, () => {
  let markup
  before(async () => (markup = await (await fetch(`/test/server/format-v${version}.html`)).text()))

  for (const hydrates of [true, false]) {
    for (const share of [0, 0.1, 0.35, 0.75, 1]) {
      it(`comes alive ${hydrates ? 'with' : 'without'} elko/hydrate, defined when ${share * 100}% has been parsed`, async () => {
        const frame = await frameWithElko(`../server/frame-${hydrates ? 'hydrating' : 'plain'}.ts`)
        const { document } = frame
        const warnings = []
        frame.console.warn = (message) => warnings.push(message)
        const chunks = markup.trim().match(/.{1,40}/gs)
        let created
        document.write('<!doctype html><body>')
        for (let index = 0; index <= chunks.length; index++) {
          if (index === chunks.length) created = newNodes(document.querySelector('v1-list'))
          if (index === Math.round(share * chunks.length)) frame.defineSamples()
          document.write(chunks[index] ?? '')
          await wait()
        }
        document.close()
        await wait()
        const [button, card] = [document.querySelector('v1-count').shadowRoot.querySelector('button'), document.querySelector('v1-card')]
        button.click()
        expect(shape(document.querySelector('main'))).to.equal(EXPECTED)
        expect([button, card.querySelector('h2')].map((node) => frame.getComputedStyle(node).top)).to.deep.equal(['1px', '2px'])
        if (hydrates) expect([created(), warnings]).to.deep.equal([[], []])
        card.remove()
        await wait()
        expect([...card.childNodes].map((node) => node.textContent)).to.have.members(['Title', 'Body ', 'held'])
      })
    }
  }
})
