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

/** For each: what is done to it, and a selector with the text that it then has. */
const READY_MADE = {
  combobox: ["element.options = ['one']; element.value = 'one'; element.label = 'Pick'", '[part=label]', 'Pick'],
  'print-frame': ['', '[part=empty]', 'No document'],
  table: ["element.columns = [{ key: 'a', render: (a) => otherH('b', { title: a }, a) }]; element.rows = [{ id: 1, a: 'x' }]", 'b[title=x]', 'x'],
  tabs: ["element.tabs = ['one']", '[role=tab]', 'one'],
  toasts: ["element.show('Saved')", '[part=message]', 'Saved'],
}

const programOf = ({ source, imports = '' }) => `${imports}
  import { command, css, defineElement, elementClass, event, formControl, hostStates, onDispose, onMove, prop, query, slotted } from 'elko'
  const warnings = []
  console.warn = (message) => warnings.push(message)
  const tick = () => new Promise((resolve) => setTimeout(resolve))
  const add = (markup) => (document.body.insertAdjacentHTML('beforeend', markup), document.body.lastElementChild)
  globalThis.run = async () => { ${source} }`

const compiled = (feature, options) => elko(options).transform(programOf(feature), 'a.jsx').code

/** The production bundle, and the optional modules that have code in it. */
async function bundled(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root }, bundle: true, write: false, metafile: true, tsconfigRaw: {},
  })
  const parts = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .map(([path]) => /src\/element\/(.*)\.js$/.exec(path)?.[1])
  const code = outputFiles[0].text
  // In dist it shares a file with what every element needs.
  const isPresent = (part) => part !== 'access' || code.includes('attachInternals')
  return { code, parts: parts.filter((part) => OPTIONAL.has(part) && isPresent(part)).sort() }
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
      const { code, parts } = await bundled(compiled(feature, { slim: true, server: !!feature.server }))
      await expectResult(code, feature.result)
      assert.deepEqual(parts, feature.parts)
    })
  }

  for (const [name, [setUp, selector, text]] of Object.entries(READY_MADE)) {
    it(`is shipped compiled: ${name}`, async () => {
      const otherCopy = await bundled("import { h } from 'elko'; globalThis.otherH = h")
      const { code, parts } = await bundled(`import 'elko/elements/${name}'
        globalThis.run = async () => {
          const element = document.body.appendChild(document.createElement('elko-${name}'))
          ${setUp}
          await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
          return element.shadowRoot.querySelector('${selector}').textContent
        }`)
      await expectResult(otherCopy.code + code, text)
      assert.ok(!parts.includes('light/part'))
    })
  }

  it('keeps all but the server’s part under server: false alone', async () => {
    const feature = FEATURES['options that the compiler cannot see']
    const { code, parts } = await bundled(compiled(feature, { server: false }))
    await expectResult(code, feature.result)
    assert.deepEqual(parts, feature.parts)
  })
})
