// The classic scripts, on pages that are opened from the disk, where a module would not load.
import assert from 'node:assert/strict'
import { cpSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { pathToFileURL } from 'node:url'
import puppeteer from 'puppeteer-core'
import { chromiumOptions } from '../../scripts/browsers/chromium.mjs'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { entries, manifest } from '../../scripts/build/entries.mjs'
import { root } from '../../scripts/root.mjs'
import { htmlPage } from '../support/browser.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { fencedBlocks } from '../support/markdown.mjs'

const names = entries.flatMap(({ name }) => /^elko\/elements\/(.+)/.exec(name)?.[1] ?? [])
const script = path => `<script src="classic/${path}.js"></script>`
const TABS = '<elko-tabs><p label="One">1</p><p label="Two">2</p></elko-tabs>'

describe('the classic scripts', () => {
  let browser, folder

  before(async () => {
    ensureBuilt()
    folder = tempFolder()
    cpSync(join(root, 'dist/browser/classic'), join(folder, 'classic'), { recursive: true })
    browser = await puppeteer.launch(chromiumOptions())
  })
  after(() => browser?.close())

  async function open(body) {
    const page = await browser.newPage()
    const errors = []
    page.on('pageerror', error => errors.push(error.message))
    await page.goto(pathToFileURL(join(writeFiles(folder, { 'index.html': htmlPage(body) }), 'index.html')).href)
    return { page, errors }
  }

  it("run the docs' page", async () => {
    const blocks = fencedBlocks(readFileSync(join(root, 'docs/embeds.md'), 'utf8'))
    const { page, errors } = await open(blocks.find(({ code }) => code.includes('classic/elko.js')).code)
    assert.equal(await page.$eval('x-greeting >>> p', node => node.textContent), 'Hello, Ada')
    assert.equal((await page.$$('elko-tabs >>> [role=tab]')).length, 2)
    assert.deepEqual(errors, [])
  })

  it('are ASCII, because a page decodes them as it does itself', () => {
    const files = ['elko', ...names.map(name => `elements/${name}`)]
    assert.deepEqual(files.filter(file => readFileSync(join(folder, `classic/${file}.js`)).some(byte => byte > 127)), [])
  })

  it('give one global, with what elko and elko/lit export', async () => {
    const { page } = await open(`<script>const before = Object.keys(window)</script>${script('elko')}`)
    assert.deepEqual(await page.evaluate('Object.keys(window).filter(name => !before.includes(name) && !/^lit/.test(name))'), ['elko'])
    const expected = Object.keys({ ...await import('elko'), ...await import('elko/lit'), version: '' })
    assert.deepEqual((await page.evaluate('Object.keys(elko)')).sort(), expected.sort())
    assert.equal(await page.evaluate('elko.version'), manifest.version)
  })

  it('load the core for an element that comes alone, even where an id has its name', async () => {
    const { page, errors } = await open(`<div id="elko"></div>${TABS}${script('elements/tabs')}`)
    await (await page.$$('elko-tabs >>> [role=tab]'))[1].click()
    assert.match(await page.$eval('elko-tabs >>> [aria-selected=true]', node => node.textContent), /Two/)
    assert.deepEqual(errors, [])
  })

  for (const core of ['', script('elko')]) {
    it(`share one core among all the elements, ${core ? 'with' : 'without'} its script`, async () => {
      const tags = names.map(name => `<elko-${name}></elko-${name}>${script(`elements/${name}`)}`).join('')
      const { page, errors } = await open(core + tags + core)
      for (const name of names) {
        assert.ok(await page.$eval(`elko-${name}`, node => node.shadowRoot.childElementCount > 0), name)
        assert.ok(await page.evaluate(tag => Object.values(globalThis.elko).includes(customElements.get(tag)), `elko-${name}`), name)
      }
      const followed = await page.evaluate(() => {
        const [tabs, table] = ['elko-tabs', 'elko-table'].map(tag => document.querySelector(tag))
        const both = globalThis.elko.computed(() => tabs.observables.label() + table.observables.label())
        tabs.label = 'a'
        table.label = 'b'
        return both()
      })
      assert.equal(followed, 'ab')
      assert.equal(await page.evaluate('litHtmlVersions.length'), 1)
      assert.deepEqual(errors, [])
    })
  }

  it('do not take the core of another release', async () => {
    const { page, errors } = await open(`<script>elko = { version: '0.0.1' }</script>${TABS}${script('elements/tabs')}`)
    assert.equal((await page.$$('elko-tabs >>> [role=tab]')).length, 2)
    assert.deepEqual(errors, [])
  })

  it('work pasted into the page after the core, and say what is missing without it', async () => {
    const pasted = path => `<script>${readFileSync(join(folder, `classic/${path}.js`), 'utf8')}</script>`
    const { page } = await open(TABS + pasted('elko') + pasted('elements/tabs'))
    assert.equal((await page.$$('elko-tabs >>> [role=tab]')).length, 2)
    cpSync(join(folder, 'classic/elements/tabs.js'), join(folder, 'moved/elements/tabs.js'))
    for (const body of [pasted('elements/tabs'), '<script src="moved/elements/tabs.js"></script>']) {
      assert.match((await open(body)).errors.join(), /<elko-tabs> could not load classic\/elko\.js/)
    }
  })
})
