// elko/compiler in a real Vite project. It is here because Storybook's package has Vite. Run `npm run test:storybook`.
import assert from 'node:assert/strict'
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs'
import { SourceMap } from 'node:module'
import { join } from 'node:path'
import { before, describe, it } from 'node:test'
import puppeteer from 'puppeteer-core'
import { build, createServer } from 'vite'
import { chromiumOptions } from '../../scripts/browsers/chromium.mjs'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { freePort } from '../../scripts/serve/loopback.mjs'
import { htmlPage, openSite } from '../support/browser.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'

const SOURCE = `import { defineElement, prop } from 'elko'

defineElement('x-greeting', { params: { name: prop.string('') } }, ({ name }) => (
  <p title={name().toUpperCase() as string}>
    Hello, <b>{name() || 'World'}</b>
  </p>
))
`

async function checkGreeting(page) {
  const paragraph = await page.waitForSelector('x-greeting >>> p')
  const shown = () => paragraph.evaluate(({ title, textContent }) => [title, textContent])
  assert.deepEqual(await shown(), ['', 'Hello, World'])
  await page.$eval('x-greeting', element => (element.name = 'Ada'))
  assert.deepEqual(await shown(), ['ADA', 'Hello, Ada'])
}

/** The line and column in the source, counted from zero, to which `map` leads from `needle` in `code`. */
function originOf(needle, code, map) {
  const lines = code.slice(0, code.lastIndexOf(needle)).split('\n')
  const entry = new SourceMap(map).findEntry(lines.length - 1, lines.at(-1).length)
  return [entry.originalSource.split('/').at(-1), entry.originalLine, entry.originalColumn]
}

describe('elko/compiler in Vite', () => {
  const ORIGIN = ['main.tsx', 3, SOURCE.split('\n')[3].indexOf('toUpperCase')]
  let project

  before(() => {
    ensureBuilt()
    project = writeFiles(tempFolder(), {
      'package.json': { type: 'module', dependencies: { elko: '*' } },
      'tsconfig.json': { compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'elko' } },
      'vite.config.js': "import elko from 'elko/compiler'\nexport default { plugins: [elko()] }",
      'index.html': htmlPage('<x-greeting></x-greeting><script type="module" src="/main.tsx"></script>'),
      'main.tsx': SOURCE,
    })
    mkdirSync(join(project, 'node_modules'))
    symlinkSync(root, join(project, 'node_modules/elko'), 'junction')
  })

  it('builds a page whose inline expressions are live, with a source map', async t => {
    await build({ root: project, logLevel: 'error', build: { sourcemap: true } })
    const site = await openSite({ rootDir: join(project, 'dist') })
    t.after(site.close)
    await site.visit('index.html', checkGreeting)
    const assets = join(project, 'dist/assets')
    const script = join(assets, readdirSync(assets).find(name => name.endsWith('.js')))
    const [code, map] = [script, `${script}.map`].map(file => readFileSync(file, 'utf8'))
    assert.deepEqual(originOf('toUpperCase', code, JSON.parse(map)), ORIGIN)
  })

  it('serves the same in development', async t => {
    const address = { host: '127.0.0.1', port: await freePort(), strictPort: true }
    const server = await createServer({ root: project, logLevel: 'error', server: address })
    t.after(() => server.close())
    await server.listen()
    const browser = await puppeteer.launch(chromiumOptions())
    t.after(() => browser.close())
    const page = await browser.newPage()
    await page.goto(`http://${address.host}:${address.port}/`)
    await checkGreeting(page)
    const { code, map } = await server.transformRequest('/main.tsx')
    assert.deepEqual(originOf('toUpperCase', code, map), ORIGIN)
  })
})
