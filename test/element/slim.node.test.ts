// In a page that tests share, one feature's imports would hide a part that another's had forgotten.
import assert from 'node:assert/strict'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import elko from 'elko/compiler'
import { build } from 'esbuild'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { FEATURES } from './slim-features.js'

const OPTIONAL = new Set(Object.values(FEATURES).flatMap(({ parts }) => parts))

const programOf = ({ source, imports = '' }) => `${imports}
  import { command, css, defineElement, elementClass, event, formControl, hostStates, onDispose, onMove, prop, query, slotted } from 'elko'
  const warnings = []
  console.warn = (message) => warnings.push(message)
  const tick = () => new Promise((resolve) => setTimeout(resolve))
  const add = (markup) => (document.body.insertAdjacentHTML('beforeend', markup), document.body.lastElementChild)
  globalThis.run = async () => { ${source} }`

/** The production bundle, and the optional modules that have code in it. */
async function bundled(feature, options) {
  const contents = elko(options).transform(programOf(feature), 'a.jsx').code
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root }, bundle: true, write: false, metafile: true, tsconfigRaw: {},
  })
  const parts = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .map(([path]) => /src\/element\/(.*)\.js$/.exec(path)?.[1])
  return { code: outputFiles[0].text, parts: parts.filter((part) => OPTIONAL.has(part)).sort() }
}

describe('an element in a bundle of its own', () => {
  const folder = writeFiles(tempFolder(join(root, '.tmp')), { 'index.html': htmlPage('') })
  let site
  before(async () => {
    ensureBuilt()
    site = await openSite({ rootDir: folder })
  })
  after(() => site.close())

  const expectResult = (code, result) => site.visit('', async (page) => {
    await page.evaluate(code)
    assert.deepEqual(await page.evaluate('run()'), result)
  })

  for (const [name, feature] of Object.entries(FEATURES)) {
    it(`under slim: ${name}`, { timeout: 60_000 }, async () => {
      const { code, parts } = await bundled(feature, { slim: true, server: !!feature.server })
      await expectResult(code, feature.result)
      assert.deepEqual(parts, feature.parts)
    })
  }

  it('keeps all but the server’s part under server: false alone', async () => {
    const feature = FEATURES['options that the compiler cannot see']
    const { code, parts } = await bundled(feature, { server: false })
    await expectResult(code, feature.result)
    assert.deepEqual(parts, feature.parts)
  })
})
