import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { filesIn } from '../../scripts/files.mjs'
import { ensureInstalled } from '../../scripts/install.mjs'
import { root } from '../../scripts/root.mjs'
import devServer from '../../web-dev-server.config.mjs'
import { openSite } from '../support/browser.mjs'
import { tempFolder } from '../support/folders.mjs'
import { node } from '../support/processes.mjs'

const text = (page, selector) => page.$eval(selector, (found) => found.textContent)
const texts = (page, selector) => page.$$eval(selector, (all) => all.map((found) => found.textContent))
const press = (page, name) => page.locator(`::-p-aria([role="button"][name="${name}"])`).click()
// A selector is not tried again when only a shadow root changes.
const shows = (page, tag, words) => page.waitForFunction((host, wanted) =>
  document.querySelector(host)?.shadowRoot?.textContent.includes(wanted), {}, tag, words)

/** By link, something that only a working page does. */
const EXAMPLES = {
  'Plain embed': (page) => shows(page, 'x-poll', 'Tea'),
  async Shell(page) {
    await page.locator('app-shell >>> [name="app-clock"]').click()
    await page.waitForFunction(() => document.querySelector('app-shell').shadowRoot.querySelector('app-clock:defined'))
  },
  async Islands(page) {
    await page.locator('x-likes >>> button').click()
    await shows(page, 'x-likes', '42')
  },
  Knockout: (page) => page.waitForSelector('star-rating button'),
}

/** `visitSite` takes an address from the site's root. */
function itShowsEverything(visitSite) {
  const visit = (hash, use) => visitSite(`stories/${hash}`, use)

  it('is reached from the home page, and so is a playground that runs', () => visitSite('', async (page) => {
    const follow = (name) => Promise.all([page.waitForNavigation(), page.click(`.masthead a::-p-text(${name})`)])
    await follow('Playground')
    await page.waitForFunction(() => document.querySelector('.status')?.textContent === 'Running')
    await follow('Catalog')
    await page.waitForSelector('.stories a')
  }))

  it('follows a link to a story from the site’s root', () => visitSite('#/elements-tabs--basic', async (page) => {
    await page.waitForSelector('.canvas elko-tabs')
  }))

  it('shows every story of every file', () => visit('', async (page) => {
    await page.waitForSelector('.stories a')
    assert.equal((await texts(page, '.sidebar h3')).length, filesIn('stories', /\.stories\./).length)
    for (const link of await page.$$('.stories a')) {
      await link.click()
      await page.waitForFunction((current) => current.ariaCurrent, {}, link)
      assert.ok(await page.$eval('.canvas > div > *', (element) => element.shadowRoot.hasChildNodes()))
      assert.deepEqual([await texts(page, '.problem'), (await texts(page, 'caption'))[0]], [[], 'Props'])
    }
  }))

  for (const [name, use] of Object.entries(EXAMPLES)) {
    it(`links to the example "${name}", which works`, () => visit('', async (page) => {
      const link = await page.waitForSelector(`.sidebar a::-p-text(${name})`)
      const missing = []
      page.on('response', (response) => response.status() >= 400 && missing.push(response.url()))
      await Promise.all([page.waitForNavigation(), link.click()])
      await use(page)
      assert.deepEqual(missing.filter((url) => !url.endsWith('favicon.ico')), [])
    }))
  }
}

describe('the catalog on the dev server', () => {
  let site
  before(async () => {
    ensureInstalled('website')
    ensureBuilt()
    const { port: _port, ...config } = devServer
    site = await openSite({ ...config, watch: false })
  })
  after(() => site.close())

  itShowsEverything((address, use) => site.visit(address, use))
})

describe('the static catalog, under a base path', () => {
  let site
  const visit = (hash, use) => site.visit(`some/base/stories/${hash}`, use)
  const visitStory = (id, use) => visit(`#/${id}`, async (page) => {
    await page.waitForSelector('.canvas')
    await use(page)
  })

  before(async () => {
    const host = tempFolder()
    node(['scripts/build-catalog.mjs', '--out', join(host, 'some/base')], root)
    site = await openSite({ rootDir: host })
  })
  after(() => site.close())

  itShowsEverything((address, use) => site.visit(`some/base/${address}`, use))

  it('keeps controls, element, log and markup in step', () => visitStory('first-steps-counter--basic', async (page) => {
    const state = async () => [
      await page.$eval('#control-count', (input) => input.value),
      await text(page, 'x-counter >>> button'),
      await text(page, '.markup'),
    ]
    await page.locator('#control-count').fill('8')
    await page.locator('x-counter >>> button').click()
    assert.deepEqual(await state(), ['9', 'Clicked 9 times', '<x-counter count="9"></x-counter>'])
    assert.match(await text(page, '.log'), /counted 9$/)
    await page.locator('#control-count').fill('8')
    assert.equal((await state())[1], 'Clicked 8 times')
    await press(page, 'reset')
    assert.deepEqual(await state(), ['0', 'Clicked 0 times', '<x-counter></x-counter>'])
    await press(page, 'Restart story')
    assert.deepEqual(await state(), ['3', 'Clicked 3 times', '<x-counter count="3"></x-counter>'])
  }))

  it('names bad JSON and keeps the value, sends a message as text, and shows a query’s answer', () =>
    visitStory('first-steps-to-do-list--basic', async (page) => {
      await page.type('#control-items', ',')
      assert.match(await text(page, '.control .problem'), /JSON/)
      await page.locator('.command input').fill('<img src=x>')
      await press(page, 'add')
      assert.deepEqual(await page.$eval('x-todo-list', (list) => list.items.slice(1)),
        ['Write an element', '<img src=x>'])
      await page.locator('[aria-label="Message for search"]').fill('img')
      await press(page, 'search')
      await page.waitForSelector('.command output')
      assert.equal(await text(page, '.command output'), '["<img src=x>"]')
      assert.deepEqual([await page.$('main img'), await page.$('.problem')], [null, null])
    }))

  it('gives markup that makes the same element', () => visitStory('elements-tabs--basic', async (page) => {
    await page.select('#control-orientation', 'vertical')
    await page.locator('#control-label').fill('"A" & <b>')
    const state = () => page.$eval('elko-tabs', (tabs) =>
      [tabs.orientation, tabs.label, tabs.tabs, tabs.children.length])
    const [shown, markup] = [await state(), await text(page, '.markup')]
    await page.evaluate((html) => document.body.replaceChildren(new Range().createContextualFragment(html)), markup)
    await page.waitForFunction(() => document.querySelector('elko-tabs').tabs.length)
    assert.deepEqual(shown.slice(0, 2), ['vertical', '"A" & <b>'])
    assert.deepEqual(await state(), shown)
  }))

  it('searches, and says when a link or a search leads nowhere', () => visit('#/gone', async (page) => {
    await page.locator('[type="search"]').fill('TABLE 100')
    assert.match(await text(page, '.problem'), /no story “gone”/)
    assert.deepEqual(await texts(page, 'nav a'), ['100,000 rows'])
    await page.keyboard.press('Enter')
    await page.waitForSelector('elko-table')
    assert.match(await text(page, '.markup'), /and 99,950 more/)
    await page.locator('[type="search"]').fill('zzz')
    assert.match(await text(page, 'nav'), /Nothing matches/)
  }))

  it('fits a phone, with its contents in a menu', () => visitStory('elements-table--basic', async (page) => {
    await page.setViewport({ width: 360, height: 740 })
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360)
    await press(page, 'Menu')
    await page.locator('nav [href="#/elements-tabs--basic"]').click()
    await page.waitForSelector('elko-tabs')
    assert.equal(await page.$eval('nav', (nav) => nav.checkVisibility()), false)
  }))

  it('remembers the theme, and is clean under axe in both', () => visitStory('elements-table--basic', async (page) => {
    const check = async () => {
      await page.evaluate(readFileSync(join(root, 'node_modules/axe-core/axe.min.js'), 'utf8'))
      const { violations } = await page.evaluate('axe.run()')
      assert.deepEqual(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`), [])
      return page.$eval('body', (body) => getComputedStyle(body).backgroundColor)
    }
    const first = await check()
    await press(page, 'Dark theme')
    await page.reload()
    await page.waitForSelector('.canvas')
    assert.notEqual(await check(), first)
  }))
})
