import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, it } from 'node:test'
import { root } from '../../scripts/root.mjs'
import { openSite } from '../support/browser.mjs'
import { fencedBlocks } from '../support/markdown.mjs'
import { npm } from '../support/processes.mjs'
import { prepareProject } from './prepare.mjs'

let project, site

before(async () => {
  project = prepareProject('tailwind')
  npm(['run', 'build'], project)
  site = await openSite({ rootDir: join(project, 'dist') })
})
after(() => site?.close())

const styleOf = async (page, selector, ...names) => (await page.waitForSelector(selector, { timeout: 5000 }))
  .evaluate((node, names) => names.map(name => getComputedStyle(node)[name]), names)

it('styles an element from a .css file, bundled or linked', () => site.visit('index.html', async page => {
  assert.deepEqual(await styleOf(page, 'x-note >>> p', 'color'), ['rgb(0, 128, 0)'])
  await page.waitForFunction(() => document.querySelector('x-linked').shadowRoot.querySelector('link').sheet)
  assert.deepEqual(await styleOf(page, 'x-linked >>> p', 'color'), ['rgb(0, 0, 200)'])
}))

it('gives a shadow root the utilities, even those that need @property, and leaves the page alone', () => site.visit('index.html', async page => {
  const [padding, border, shadow] = await styleOf(page, 'x-card >>> p', 'paddingTop', 'borderTopStyle', 'boxShadow')
  assert.deepEqual([padding, border], ['16px', 'solid'])
  assert.match(shadow, /0px 4px 6px -1px/)
  assert.deepEqual(await styleOf(page, 'body > p', 'paddingTop', 'marginTop'), ['0px', '16px'])
}))

it('gives a light-DOM element the utilities, in the page and inside a shadow root', () => site.visit('index.html', async page => {
  await page.evaluate(() => document.querySelector('x-note').shadowRoot.append(document.createElement('x-badge')))
  assert.deepEqual(await styleOf(page, 'x-note >>> b', 'paddingLeft', 'borderTopStyle'), ['8px', 'solid'])
  await page.evaluate(() => document.body.append(document.createElement('x-badge')))
  assert.deepEqual(await styleOf(page, 'body > x-badge > b', 'paddingLeft', 'borderTopStyle'), ['8px', 'solid'])
  // As the docs warn, the page then has Tailwind's reset too.
  assert.deepEqual(await styleOf(page, 'body > p', 'marginTop'), ['0px'])
}))

it('is the recipe in the docs', () => {
  const blocks = fencedBlocks(readFileSync(join(root, 'docs/embeds.md'), 'utf8')).map(({ code }) => code)
  for (const file of ['src/note.tsx', 'src/card.tsx', 'src/tailwind.css', 'vite.config.js']) {
    assert.ok(blocks.includes(readFileSync(join(project, file), 'utf8')), file)
  }
})
