import assert from 'node:assert/strict'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import puppeteer from 'puppeteer-core'
import { chromiumOptions } from '../../scripts/browsers/chromium.mjs'
import { root } from '../../scripts/root.mjs'
import { buildNext, hydrated, serveNext, watchedPage } from './next.support.mjs'
import { prepareProject } from './prepare.mjs'

const read = (...path) => readFileSync(join(...path), 'utf8')
const count = page => page.$eval('x-counter >>> button', button => [button.textContent.trim(), getComputedStyle(button).color])
const panels = page => page.$$eval('section', sections => sections.filter(section => section.offsetHeight).map(({ id }) => id))
const form = page => page.$eval('form', node => [...new FormData(node).values(), node.querySelector('time').textContent])
const TEAL = 'rgb(0, 128, 128)'

describe('Next.js', () => {
  let folder, browser
  before(async () => {
    folder = prepareProject('next')
    browser = await puppeteer.launch(chromiumOptions())
  })
  after(() => browser?.close())

  it('is the project that the recipe shows', () => {
    for (const file of ['elements/counter.tsx', 'elements/index.ts', 'app/page.tsx']) {
      assert.ok(read(root, 'docs/next.md').includes(read(root, 'test/projects/next', file)), file)
    }
  })

  describe('in production', () => {
    let server, built
    before(async () => {
      built = await buildNext(folder)
      server = await serveNext(folder, 'start')
    })
    after(() => server?.stop())

    it('builds with no warning, and keeps the renderer out of the client’s bundles', () => {
      assert.doesNotMatch(built, /with warnings|elko:/)
      const hasRenderer = part => readdirSync(join(folder, '.next', part), { recursive: true })
        .some(file => file.endsWith('.js') && read(folder, '.next', part, file).includes('failed on the server, and is left'))
      assert.deepEqual([hasRenderer('server'), hasRenderer('static')], [true, false])
    })

    for (const [kind, path, start] of [['static', '/', 3], ['dynamic', '/other', 7], ['edge', '/edge', 5]]) {
      it(`shows the ${kind} page with no script, and hydrates it`, async () => {
        const { page, problems } = await watchedPage(browser)
        await page.setJavaScriptEnabled(false)
        await page.goto(server.url + path)
        assert.deepEqual(await count(page), [`${start}`, TEAL])

        await page.setJavaScriptEnabled(true)
        await page.evaluateOnNewDocument(() => new MutationObserver(() => {
          globalThis.served ??= document.querySelector('x-counter')?.shadowRoot?.querySelector('button')
        }).observe(document, { childList: true, subtree: true }))
        await page.goto(server.url + path)
        await hydrated(page)
        await page.click('x-counter >>> button')
        assert.deepEqual(await count(page), [`${start + 1}`, TEAL])
        assert.deepEqual([await page.evaluate(() => globalThis.served.isConnected), problems], [true, []])
      })
    }

    it('hydrates form controls and a light-DOM element that are streamed in', async () => {
      assert.match(await (await fetch(`${server.url}/other`)).text(), /type="hidden"[^>]*value="Ada".*<time>.*1815/s)
      const { page, problems } = await watchedPage(browser)
      await page.goto(`${server.url}/other`)
      await hydrated(page)
      await page.click('x-field >>> label')
      await page.keyboard.press('End')
      await page.keyboard.type(' Augusta')
      assert.deepEqual([await form(page), problems], [['Ada Augusta', 'Lovelace', '1815'], []])
    })

    it('survives client navigation, and Back', async () => {
      const { page, problems } = await watchedPage(browser)
      await page.goto(server.url)
      await hydrated(page)
      await page.evaluate(() => (globalThis.isSamePage = true))
      assert.deepEqual(await panels(page), ['about'])

      await page.click('a[href="/other"]')
      await page.waitForSelector('form time')
      assert.deepEqual([await count(page), await form(page)], [['7', TEAL], ['Ada', 'Lovelace', '1815']])

      await page.goBack()
      await page.waitForSelector('elko-tabs >>> [role=tab]')
      await page.click('x-counter >>> button')
      await page.click('elko-tabs >>> #tab-1')
      assert.deepEqual([await count(page), await panels(page)], [['4', TEAL], ['delivery']])
      assert.deepEqual([await page.evaluate(() => globalThis.isSamePage), problems], [true, []])
      assert.doesNotMatch(server.output(), /elko:|Error/)
    })
  })

  it('shows an edit in development, with no reload, and serves it afterwards', { timeout: 300_000 }, async t => {
    const server = await serveNext(folder, 'dev')
    t.after(server.stop)
    const { page, problems } = await watchedPage(browser)
    await page.goto(server.url, { timeout: 120_000 })
    await hydrated(page)
    await page.evaluate('window.isFirstLoad = true')
    const file = join(folder, 'elements/counter.tsx')
    writeFileSync(file, read(file).replace('<slot /> {count}', '<slot /> edited {count}').replace('teal', 'red'))
    await page.waitForFunction('document.querySelector("x-counter")?.shadowRoot?.textContent.includes("edited")', { timeout: 60_000 })
    assert.deepEqual([await count(page), await page.evaluate('window.isFirstLoad')], [['edited 3', 'rgb(255, 0, 0)'], true])
    assert.match(await (await fetch(server.url)).text(), /<\/slot> edited /)
    assert.deepEqual(problems.filter(problem => !problem.includes('404')), [])
  })
})
