import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { ensureInstalled } from '../../scripts/install.mjs'
import { root } from '../../scripts/root.mjs'
import { writeWebsite } from '../../scripts/website/write.mjs'
import { openSite } from '../support/browser.mjs'
import { tempFolder } from '../support/folders.mjs'

export const BASE = 'some/base/'

/** Builds the site under a base path, and serves it with no CORS headers. `requests` lists what the host was asked. */
export async function openWebsite(flags) {
  ensureInstalled('website')
  ensureBuilt()
  const host = tempFolder()
  const folder = join(host, BASE)
  await writeWebsite(folder)
  const requests = []
  function record(context, next) {
    requests.push(context.url)
    return next()
  }
  const { visit, close } = await openSite({ rootDir: host, middleware: [record] }, flags)
  return { folder, requests, close, visit: (address, use) => visit(BASE + address, use) }
}

export const text = (page, selector) => page.$eval(selector, found => found.textContent)
export const texts = (page, selector) => page.$$eval(selector, all => all.map(found => found.textContent))
// A selector is not tried again when only a text changes.
export const sees = (page, selector, words) => page.waitForFunction(
  (where, wanted) => [...document.querySelectorAll(where)].some(found => found.textContent.includes(wanted)),
  { polling: 20 }, selector, words)
export const press = (page, name) => page.locator(`::-p-aria([role="button"][name="${name}"])`).click()

/** Checks the page at a desktop's width in the light theme, and at a phone's in the dark. */
export async function assertAccessible(page) {
  await page.evaluate(readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8'))
  for (const [width, value] of [[1400, 'light'], [360, 'dark']]) {
    await page.setViewport({ width, height: 800 })
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }])
    // What the playground's frame shows is the visitor's.
    const { violations } = await page.evaluate('axe.run({ iframes: false, resultTypes: ["violations"] })')
    assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`), [])
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width)
  }
}
