// Follows docs/tutorial.md from an empty folder, with the page's own commands and files.
import assert from 'node:assert/strict'
import { mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, it } from 'node:test'
import { pathToFileURL } from 'node:url'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { root } from '../../scripts/root.mjs'
import { openSite } from '../support/browser.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'
import { fencedBlocks } from '../support/markdown.mjs'
import { npm } from '../support/processes.mjs'

/** These never end. The checks below open built pages instead. */
const SERVERS = /^(npm start|npm run catalog|npx vite)\b/

/** Where the reader saves a block, by something that only that block has. */
const FILES = new Map([
  ["formControl('value')", 'src/star-rating.tsx'],
  ["from 'vitest'", 'src/star-rating.test.ts'],
  ["from 'elko/storybook'", 'src/star-rating.stories.ts'],
  ['<form>', 'form.html'],
  ['dist/embed.js', 'demo.html'],
  ['<div id="root">', 'index.html'],
  ["from 'react'", 'main.jsx'],
])

const home = tempFolder()
const widget = join(home, 'star-rating')
const reactPage = join(home, 'react-page')

/** Runs a line of shell in `folder`, and returns the folder that the reader is then in. */
function runLine(line, folder) {
  const [program, ...args] = line.split(' ')
  if (SERVERS.test(line)) return folder
  if (program === 'cd') return join(folder, args[0])
  if (program === 'mkdir') mkdirSync(join(folder, args[0]))
  else if (program === 'npm') npm(args, folder)
  else if (program === 'npx') npm(['exec', ...args.toSpliced(args.indexOf('elko'), 0, '--')], folder)
  else throw new Error(`The check of the tutorial cannot run "${line}".`)
  return folder
}

async function visit(t, rootDir, path, use) {
  const site = await openSite({ rootDir })
  t.after(site.close)
  await site.visit(path, use)
}

const starsOn = page => page.$eval('star-rating', element => element.shadowRoot.textContent)

before(() => {
  ensureBuilt()
  npm(['pack', '--ignore-scripts', '--pack-destination', home], root)
  let folder = home
  for (const { language, code } of fencedBlocks(readFileSync(join(root, 'docs/tutorial.md'), 'utf8'))) {
    const file = [...FILES].find(([mark]) => code.includes(mark))?.[1]
    if (file) writeFiles(folder, { [file]: code })
    if (language !== 'sh') continue
    for (const line of code.trim().split('\n')) folder = runLine(line, folder)
  }
})

it('leaves a project that type-checks', () => {
  npm(['run', 'typecheck'], widget)
})

it('works from a script tag, with no server', t => visit(t, widget, 'demo.html', async page => {
  await page.goto(pathToFileURL(join(widget, 'demo.html')).href)
  assert.equal(await starsOn(page), '★★★★★★★☆☆☆')
}))

it('is a required field that works from the keyboard', t => visit(t, widget, 'form.html', async page => {
  await page.evaluate(readFileSync(join(widget, 'dist/embed.js'), 'utf8'))
  const form = () => page.$eval('form', form => [form.checkValidity(), new FormData(form).get('food')])
  assert.deepEqual(await form(), [false, null])
  assert.ok(await page.$('::-p-aria([name="How was the food?"][role="radiogroup"])'))
  for (const key of ['Tab', 'ArrowRight', 'ArrowRight']) await page.keyboard.press(key)
  assert.deepEqual(await form(), [true, '3'])
  await page.click('[commandfor]')
  assert.deepEqual(await form(), [false, null])
}))

it('works in React, in both directions', t => {
  npm(['exec', '--no', '--', 'vite', 'build'], reactPage)
  return visit(t, join(reactPage, 'dist'), 'index.html', async page => {
    await page.locator('star-rating >>> label:nth-of-type(4)').click()
    await page.waitForSelector('::-p-text(React has 4 stars.)')
    assert.equal(await starsOn(page), '★★★★☆')
    await page.click('button')
    await page.waitForSelector('::-p-text(React has 5 stars.)')
    assert.equal(await starsOn(page), '★★★★★')
  })
})
