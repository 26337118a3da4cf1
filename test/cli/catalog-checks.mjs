// What `elko catalog` must do with either bundler.
import assert from 'node:assert/strict'
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { it } from 'node:test'
import puppeteer from 'puppeteer-core'
import { chromiumOptions } from '../../scripts/browsers/chromium.mjs'
import { openSite } from '../support/browser.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { commandIn, elko, startServer } from './command.mjs'

const badge = word => `import { defineElement, prop } from 'elko'
import { shout } from 'shouting'
import styles from './badge.css?inline'
import picture from './picture.svg'
/** A </script> badge. */
export const Badge = defineElement('x-badge', { params: { size: prop.number(1) }, styles }, ({ size }) =>
  <p>{shout('${word}')} {size() + 1}<img src={picture} alt="" /><img src="./logo.svg" alt="" /></p>)`

const SVG = `<svg xmlns="http://www.w3.org/2000/svg" width="7" height="7">${'<g/>'.repeat(2000)}</svg>`
const FILES = {
  'ui/tsconfig.json': { compilerOptions: { jsx: 'react-jsx', jsxImportSource: 'elko', paths: { '@ui/*': ['./*'] } } },
  'ui/badge.tsx': badge('new'),
  'ui/badge.css': 'p { top: 3px; background: url(./picture.svg) }',
  'ui/page.css': 'x-badge { left: 4px }',
  'ui/picture.svg': SVG,
  'ui/badge.stories.ts': `import { meta } from 'elko/storybook'
    import { Badge } from '@ui/badge'
    import './page.css'
    export default { title: 'Badge', ...meta(Badge) }
    export const Basic = {}`,
  'ui/tabs.stories.js': "import 'elko/elements/tabs'\nexport default { title: 'Tabs', component: 'elko-tabs' }\nexport const A = {}",
  'ui/field.stories.js': `import 'elko/elements/combobox'
    import { html } from 'lit-html'
    export default { title: 'Field', component: 'elko-combobox' }
    export const A = { render: () => html\`<elko-combobox label="Fruit" .options=\${['fig']}></elko-combobox>\` }`,
  'ui/syntax.stories.ts': 'export default {',
  'ui/missing.stories.ts': "import './nowhere.js'",
  'ui/throws.stories.ts': "throw Error('Out of <b>luck</b>')",
  'public/logo.svg': SVG,
  'node_modules/shouting/package.json': { name: 'shouting', main: 'index.js' },
  'node_modules/shouting/index.js': 'exports.shout = (text) => text.toUpperCase()',
}

const texts = (page, selector) => page.$$eval(selector, all => all.map(found => found.textContent))
const badgeSays = (page, words) => page.waitForFunction(
  wanted => document.querySelector('x-badge')?.shadowRoot.textContent === wanted, { polling: 50, timeout: 90_000 }, words)

async function showsTheStories(page, name) {
  await badgeSays(page, 'NEW 2')
  assert.equal(await page.title(), `Badge: Basic · ${name} catalog`)
  assert.doesNotMatch(await page.$eval('body', body => body.textContent), /elko(?!-tabs|-combobox)|Example pages/)
  assert.equal((await texts(page, '.intro p')).at(-1), 'A </script> badge.')
  const problems = (await texts(page, '.problem')).join('\n')
  assert.match(problems, /ui\/missing.stories.ts could not be built: [^]*nowhere/)
  assert.match(problems, /ui\/syntax.stories.ts could not be built: [^]*syntax.stories.ts:1/)
  assert.match(problems, /ui\/throws.stories.ts could not be loaded: Out of <b>luck/)
  const looks = await page.$eval('x-badge', async element => {
    const images = [...element.shadowRoot.querySelectorAll('img')]
    const [, address] = /^url\("(.*)"\)$/.exec(getComputedStyle(images[0].parentNode).backgroundImage)
    images.push(Object.assign(new Image(), { src: address.replaceAll('\\"', '"') }))
    await Promise.all(images.map(image => image.decode()))
    return [getComputedStyle(element).left, getComputedStyle(images[0].parentNode).top, ...images.map(({ width }) => width)]
  })
  assert.deepEqual(looks, ['4px', '3px', 7, 7, 7])
  // It follows only if the compiler was used.
  await page.locator('#control-size').fill('5')
  await badgeSays(page, 'NEW 6')
}

/** `folder()` is a project named `name`, with elko installed. `flags` are what it needs to use elko/compiler. */
export function itHasACatalog(folder, name, flags = []) {
  const command = () => commandIn(join(folder(), 'node_modules/elko'))

  it('builds a catalog that works under any path, without the stories that are broken', async t => {
    const host = tempFolder()
    const args = ['catalog', ...flags, '--out', join(host, 'a/b'), '--home', '../']
    const { status, stderr } = elko(args, writeFiles(folder(), FILES), command())
    assert.match(stderr, /syntax.stories.ts could not be built/)
    assert.equal(status, 1)
    const site = await openSite({ rootDir: host })
    t.after(site.close)
    await site.visit('a/b/#/badge--basic', async page => {
      await showsTheStories(page, name)
      assert.equal(await page.$eval('.home', link => link.pathname), '/a/')
      await page.click('[href="#/tabs--a"]')
      await page.waitForSelector('#control-orientation')
      await page.click('[href="#/field--a"]')
      await page.locator('elko-combobox >>> input').click()
      await page.keyboard.type('fig\n')
      assert.deepEqual(await texts(page, '.log b'), ['change', 'input'])
    })
  })

  it('serves the catalog, and reloads it when a file is changed, mended or added', async t => {
    writeFiles(folder(), FILES)
    const address = await startServer(t, [command(), 'catalog', ...flags, '--port', '0'], folder())
    const browser = await puppeteer.launch(chromiumOptions())
    t.after(() => browser.close())
    const page = await browser.newPage()
    await page.goto(`${address}#/badge--basic`)
    await showsTheStories(page, name)

    rmSync(join(folder(), 'ui/missing.stories.ts'))
    const story = title => readFileSync(join(folder(), 'ui/tabs.stories.js'), 'utf8').replace('Tabs', title)
    writeFiles(folder(), {
      'ui/syntax.stories.ts': story('Mended'),
      'ui/more/added.stories.js': story('Added'),
      'ui/badge.tsx': badge('newer'),
    })
    await badgeSays(page, 'NEWER 2')
    const titles = await texts(page, '.sidebar h3')
    assert.deepEqual([titles.includes('Mended'), titles.includes('Added')], [true, true])
    assert.equal((await texts(page, '.problem')).length, 1)
  })
}
