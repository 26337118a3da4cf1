import './all.js'
import '../../node_modules/axe-core/axe.min.js'
import { expect } from 'chai'
import { container } from '../support/dom.js'
import { samples, variants } from './samples.js'

describe('the ready-made elements under axe', () => {
  for (const [scheme, dir] of [['light', 'ltr'], ['dark', 'rtl']]) {
    const cases = [...Object.values(samples), ...variants.map((markup) => ({ markup }))]
    for (const { markup, reveal } of cases) {
      it(`${scheme}, ${dir}: ${markup.slice(0, 60)}`, async () => {
        const page = Object.assign(container(markup), { dir })
        page.style.cssText = `color-scheme: ${scheme}; background: Canvas; color: CanvasText`
        for (const step of [undefined, ...reveal ? [reveal] : []]) {
          step?.(page.firstChild)
          const { violations } = await window.axe.run(page, { iframes: false })
          expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`).join('\n')).to.equal('')
        }
      }).timeout(30_000)
    }
  }
})
