import assert from 'node:assert/strict'
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { gzipSync } from 'node:zlib'
import puppeteer from 'puppeteer-core'
import { chromiumOptions } from '../../scripts/browsers/chromium.mjs'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'

describe('the page of islands', () => {
  let server, url, browser

  before(async () => {
    ensureBuilt()
    server = spawn(process.execPath, ['stories/islands/server.mjs'], { cwd: root, stdio: ['ignore', 'pipe', 'inherit'] })
    url = /http:\S+/.exec(await once(server.stdout, 'data'))[0]
    browser = await puppeteer.launch(chromiumOptions())
  })
  after(() => (server.kill(), browser.close()))

  async function open(isScripted) {
    const page = await browser.newPage()
    const [requested, errors] = [[], []]
    page.on('request', (request) => requested.push(request.url().split('/').pop()))
    page.on('pageerror', (error) => errors.push(error))
    await page.setJavaScriptEnabled(isScripted)
    await page.goto(url, { waitUntil: 'networkidle0' })
    const texts = (selector) => page.$$eval(selector, (nodes) => nodes.map((node) => node.textContent))
    return { page, errors, texts, islandsFetched: () => requested.filter((name) => /likes|comments/.test(name)) }
  }

  it('is streamed: the top arrives before the slow part', async () => {
    const { value } = await (await fetch(url)).body.getReader().read()
    assert.match(Buffer.from(value).toString(), /^<!doctype html>.*x-likes(?!.*x-comments)/s)
  })

  it('is complete and styled with JavaScript off', async () => {
    const { page, texts } = await open(false)
    assert.deepEqual(await texts('x-comments >>> li'), ['First!', 'Text such as <b> stays text.'])
    assert.equal(await page.$eval('x-likes >>> button', (node) => getComputedStyle(node).borderRadius), '16px')
  })

  it('fetches an island only when it is needed, and loses neither the click nor the props', async () => {
    const { page, errors, texts, islandsFetched } = await open(true)
    assert.deepEqual(islandsFetched(), [])
    const button = await page.$('x-likes >>> button')
    await button.click()
    await page.waitForFunction((node) => node.textContent === '42 likes', { timeout: 5000 }, button)
    assert.deepEqual(islandsFetched(), ['likes.js'])

    await page.$eval('x-comments', (node) => node.scrollIntoView())
    await page.waitForSelector('x-comments:not([elko-ssr])', { timeout: 5000 })
    await page.type('x-comments >>> input', 'Mine\n')
    assert.deepEqual([(await texts('x-comments >>> li')).length, await texts('x-likes >>> button'), errors], [3, ['42 likes'], []])
  })
})

it('the loader is under 2.5 KB gzipped, and imports nothing', () => {
  const code = readFileSync(join(root, 'dist/browser/islands.js'))
  assert.ok(gzipSync(code).length < 2560, `${gzipSync(code).length} bytes`)
  assert.doesNotMatch(code.toString(), /\bimport\b/)
})
