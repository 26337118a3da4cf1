import assert from 'node:assert/strict'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { parse } from 'parse5'
import { manifest } from '../../scripts/build/entries.mjs'
import { filesIn } from '../../scripts/files.mjs'
import { root } from '../../scripts/root.mjs'
import { bundleFile } from '../../scripts/website/bundle.mjs'
import { importRenderer, readDoc } from '../../scripts/website/pages.mjs'
import { assertAccessible, BASE, openWebsite, press, sees, text, texts } from './support.mjs'

function* attributesIn(node) {
  yield* (node.attrs ?? []).map((attribute) => ({ tag: node.tagName, ...attribute }))
  for (const child of node.childNodes ?? []) yield* attributesIn(child)
}

let site
before(async () => (site = await openWebsite()))
after(() => site.close())

describe('the site’s pages', () => {
  it('link only to files and anchors that it has, and load nothing from elsewhere', () => {
    const pages = new Map(readdirSync(site.folder, { recursive: true }).filter((file) => file.endsWith('.html')).map(
      (file) => [file.replaceAll('\\', '/'), [...attributesIn(parse(readFileSync(join(site.folder, file), 'utf8')))]],
    ))
    function works({ tag, value }, from) {
      const { host, pathname, hash } = new URL(value, `https://site.test/${BASE}${from}`)
      if (host !== 'site.test') return tag === 'a'
      const file = decodeURI(pathname).replace(`/${BASE}`, '').replace(/(?<=^|\/)$/, 'index.html')
      // The catalog has tests of its own, and so have the playground's links.
      if (file === 'stories/index.html') return true
      if (!hash || file === 'playground/index.html') return !file.startsWith('/') && existsSync(join(site.folder, file))
      return pages.get(file)?.some(({ name, value }) => name === 'id' && `#${value}` === decodeURI(hash))
    }
    const broken = [...pages].flatMap(([file, attributes]) => attributes
      .filter((attribute) => /^(href|src)$/.test(attribute.name) && !works(attribute, file))
      .map(({ value }) => `${file}: ${value}`))
    assert.ok(pages.size > 30)
    assert.deepEqual(broken, [])
    for (const passage of JSON.parse(readFileSync(join(site.folder, 'assets/search.json'), 'utf8'))) {
      assert.ok(works({ value: passage.address }, 'index.html'), passage.address)
    }
  })

  it('run the README’s example on the home page', () => site.visit('', async (page) => {
    await page.locator('.live x-counter >>> button').click()
    assert.equal(await text(page, '.live x-counter >>> button'), 'Clicked 4 times')
    await assertAccessible(page)
  }))

  it('are grouped as the README groups them, with coloured code', () => site.visit('docs/views.html', async (page) => {
    const groups = [...readDoc('README.md').text.matchAll(/^#+ (.*)\n\n\| Page /gm)].map((match) => match[1])
    // A page that the README does not list comes last, under a heading of its own.
    assert.deepEqual((await texts(page, '.contents h2')).filter((title) => title !== 'More'), groups)
    assert.equal((await page.$$('.contents a[href$=".html"]')).length, filesIn('docs', /\.md$/).length)
    assert.equal(await text(page, '.contents [aria-current]'), await text(page, 'h1'))
    assert.equal(await text(page, 'pre .tok-keyword'), 'import')
    await assertAccessible(page)
  }))

  it('are searched from the keyboard', () => site.visit('plugins/', async (page) => {
    await page.keyboard.press('/')
    await page.keyboard.type('<img src=x> zzzz')
    await sees(page, '.search [role="status"]', 'Nothing matches')
    assert.equal(await page.$('.search img'), null)
    await page.keyboard.press('Escape')
    await assertAccessible(page)
    await page.keyboard.press('/')
    await page.keyboard.type('two-way bind')
    await assertAccessible(page)
    await page.keyboard.press('ArrowDown')
    await Promise.all([page.waitForNavigation(), page.keyboard.press('Enter')])
    assert.match(await text(page, ':target'), /two-way/i)
  }))

  it('are found by the names that they explain, and by React’s and Lit’s words', async (t) => {
    const source = await bundleFile('browser/search-index.ts')
    const { createSearch } = await import(`data:text/javascript,${encodeURIComponent(source)}`)
    const search = createSearch(JSON.parse(readFileSync(join(site.folder, 'assets/search.json'), 'utf8')))
    for (const [query, page] of Object.entries({
      defineElement: 'elements', prop: 'elements', ref: 'views', 'bind:value': 'views', signal: 'observables',
      onMount: 'ownership', consume: 'slots-and-context', resource: 'loading-data', SSR: 'server', hmr: 'compiler',
      useEffect: 'comparison', connectedCallback: 'comparison',
    })) {
      const first = search(query).slice(0, 3).map(({ address }) => address)
      await t.test(query, () => assert.ok(first.some((address) => address.startsWith(`docs/${page}.html`)), `${first}`))
    }
  })

  it('remember the theme', () => site.visit('', async (page) => {
    const background = () => page.$eval('body', (body) => getComputedStyle(body).backgroundColor)
    const first = await background()
    await press(page, 'Dark theme')
    await page.reload()
    assert.notEqual(await background(), first)
    await page.evaluate(() => localStorage.clear())
  }))
})

describe('the plugin directory', () => {
  const LINE = { name: 'a', for: 'elko', url: 'https://a.test/', description: '<b>A</b>', tested: 'By its tests.' }
  let renderPages
  before(async () => ({ renderPages } = await importRenderer()))
  async function pageFor(...lines) {
    const pluginList = lines.map((line) => (typeof line === 'string' ? line : JSON.stringify(line))).join('\n')
    const { files } = await renderPages({ docs: [readDoc('README.md')], pluginList, read: () => undefined })
    return files.get('plugins/index.html')
  }

  it('names only tests that run the plugin, at the version that it gives', () => {
    const plugins = readFileSync(join(root, 'website/plugins.jsonl'), 'utf8').trim().split('\n').map(JSON.parse)
    const testedHere = plugins.filter(({ tests }) => tests)
    assert.ok(testedHere.length >= 4)
    for (const { name, version, tests } of testedHere) {
      assert.equal(version, manifest.devDependencies[name])
      for (const test of tests) assert.ok(readFileSync(join(root, test), 'utf8').includes(`'${name}'`), test)
    }
  })

  it('shows a new line, as text', async () => assert.match(await pageFor(LINE), /<p>&lt;b(>|&gt;)A/))

  it('says which line is wrong, and how', async () => {
    await assert.rejects(pageFor(LINE, '{'), /plugins.jsonl, line 2: .*JSON/)
    await assert.rejects(pageFor(LINE, '', LINE), /line 3: a is listed already/)
    await assert.rejects(pageFor({ ...LINE, url: 'javascript:1' }), /"url" must be an address that starts with https/)
    await assert.rejects(pageFor({ ...LINE, tested: undefined }), /"tested" must be/)
    await assert.rejects(pageFor({ ...LINE, link: '' }), /"link" is not one of/)
  })
})
