import { expect } from 'chai'
import { until, wait } from '../support/dom.js'
import { frameAt } from '../support/frame.js'

describe('a page with no build, under a strict policy', () => {
  it('runs the example', async () => {
    const { document } = await frameAt('/stories/embed/index.html')
    const root = await until(() => document.querySelector('x-poll').shadowRoot)
    const output = root.querySelector('output')
    root.querySelector('button').click()
    expect([output.textContent, output.style.fontWeight]).to.deep.equal(['1', 'bold'])
    document.querySelector('[commandfor]').click()
    expect(root.textContent).to.contain('No votes')
  })

  it('reports no violation for styles, templates and TrustedHTML, and one for a plain string', async () => {
    const frame = await frameAt('/test/stories/strict/index.html')
    const { violations, root, showString } = await until(() => frame.results)
    await wait(50)
    const styles = [...root.children].map((node) => frame.getComputedStyle(node).top)
    expect([styles, root.querySelector('u').textContent, violations]).to.deep.equal([['1px', '2px', '3px', '4px', '5px'], 'trusted', []])
    expect(showString).to.throw(/Trusted|Sink type/i)
    await until(() => violations.length)
  })
})
