import { renderElements } from 'elko/server'
import { ensureBuilt } from '../../../scripts/build/ensure-built.mjs'
import { root } from '../../../scripts/root.mjs'
import { bundleAlone } from '../../../scripts/serve/bundles.mjs'
import { htmlPage, openSite } from '../../support/browser.mjs'
import { defineControls } from './controls.js'

/** The loader of islands, for the controls that are built in these ways. */
export const loaderFor = (...ways) => `<script type="module">
  import { islands } from '/dist/browser/islands.js'
  const kinds = ['text', 'amount', 'check', 'radio', 'button']
  islands(Object.fromEntries(${JSON.stringify(ways)}.flatMap((way) => kinds.map((kind) => [way + '-' + kind, () => import('/controls.js')]))))
</script>`

export const DEFINITIONS = '<script type="module" src="/controls.js"></script>'

/** A site that serves whatever page a test gives it, and the controls as /controls.js. */
export async function openControls() {
  ensureBuilt()
  defineControls()
  const script = await bundleAlone(`${root}/test/element/forms/controls.bundle.ts`, 'elko-source')
  const pages = ['<p>Away</p>']
  const serve = ({ path }) => (path === '/controls.js' ? script : /^\/\d+\.html$/.test(path) ? htmlPage(pages[parseInt(path.slice(1))]) : undefined)
  // Without the flag, Back would keep the page itself and restore nothing.
  const site = await openSite({ rootDir: root, plugins: [{ name: 'pages', serve }] }, ['--disable-back-forward-cache'])
  return {
    close: site.close,
    async address(markup, isServed) {
      return `${pages.push(isServed ? await renderElements(markup) : markup) - 1}.html`
    },
    visit: site.visit,
    async show(markup, isServed, use) {
      await site.visit(await this.address(markup, isServed), use)
    },
  }
}
