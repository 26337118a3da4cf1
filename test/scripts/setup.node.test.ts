import assert from 'node:assert/strict'
import { join } from 'node:path'
import { describe, it } from 'node:test'
import puppeteer from 'puppeteer-core'
import { chromiumOptions, findChromium } from '../../scripts/browsers/chromium.mjs'
import { isInstalled } from '../../scripts/install.mjs'
import { tempFolder, writeFiles } from '../support/folders.mjs'

describe('finding Chromium', () => {
  const folder = writeFiles(tempFolder(), { 'chromium': '', 'chromium.exe': '', 'chosen': '' })

  it('prefers CHROME_PATH', () => {
    assert.equal(findChromium({ CHROME_PATH: join(folder, 'chosen'), PATH: folder }), join(folder, 'chosen'))
  })

  it('refuses a CHROME_PATH that leads nowhere', () => {
    assert.throws(() => findChromium({ CHROME_PATH: join(folder, 'gone'), PATH: folder }), /CHROME_PATH/)
  })

  it('looks on the PATH', () => {
    assert.ok(findChromium({ PATH: folder }).startsWith(join(folder, 'chromium')))
  })

  const skip = process.platform !== 'linux' || process.arch !== 'x64'
  it('falls back on the one from npm, which can lay out text and collect garbage', { skip }, async t => {
    const browser = await puppeteer.launch(chromiumOptions({ PATH: '' }))
    t.after(() => browser.close())
    assert.match(browser.process().spawnfile, /elko-chromium/)
    const page = await browser.newPage()
    await page.setContent('<span>text</span>')
    assert.ok(await page.evaluate('document.querySelector("span").offsetWidth') > 0)
    assert.equal(await page.evaluate('typeof gc'), 'function')
  })
})

describe('deciding whether to install', () => {
  const lock = { packages: { '': {}, 'node_modules/a': { version: '2.0.0' }, 'node_modules/b': { optional: true } } }
  const project = packages => writeFiles(tempFolder(), {
    'package-lock.json': lock,
    ...packages && { 'node_modules/.package-lock.json': { packages } },
  })

  for (const [state, packages, expected] of [
    ['a fresh clone', undefined, false],
    ['a missing package', {}, false],
    ['an old version', { 'node_modules/a': { version: '1.0.0' } }, false],
    ['all but an optional package', { 'node_modules/a': { version: '2.0.0' } }, true],
  ]) {
    it(`${expected ? 'accepts' : 'installs for'} ${state}`, () => {
      assert.equal(isInstalled(project(packages)), expected)
    })
  }
})
