// Builds the stories with Storybook itself, and uses them in a browser. Run `npm run test:storybook`.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { after, before, describe, it } from 'node:test'
import { filesIn } from '../../scripts/files.mjs'
import { root } from '../../scripts/root.mjs'
import { openSite } from '../support/browser.mjs'
import { tempFolder } from '../support/folders.mjs'
import { node } from '../support/processes.mjs'

describe('Storybook', () => {
  let site, stories

  before(async () => {
    const out = tempFolder()
    const command = ['node_modules/storybook/dist/bin/dispatcher.js', 'build', '--disable-telemetry', '--quiet']
    node([...command, '--output-dir', out], join(root, 'test/storybook'))
    stories = Object.values(JSON.parse(readFileSync(join(out, 'index.json'), 'utf8')).entries)
    site = await openSite({ rootDir: out })
  })
  after(() => site?.close())

  it('indexes every story file', () => {
    const files = new Set(stories.map(({ importPath }) => importPath.replace('../../', '')))
    assert.deepEqual([...files].sort(), filesIn('stories', /\.stories\.[jt]sx?$/))
  })

  it('runs every story', () => site.visit('iframe.html?id=first-steps-counter--basic', async page => {
    await page.waitForSelector('x-counter >>> button')
    for (const { id } of stories.filter(story => story.id !== 'first-steps-counter--basic')) {
      const outcome = await page.evaluate(storyId => new Promise(resolve => {
        const channel = globalThis.__STORYBOOK_ADDONS_CHANNEL__
        channel.on('storyFinished', finished => finished.storyId === storyId &&
          resolve([finished.status, !!document.querySelector('#storybook-root > :defined')?.shadowRoot?.firstChild]))
        channel.emit('setCurrentStory', { storyId, viewMode: 'story' })
      }), id)
      assert.deepEqual(outcome, ['success', true], id)
    }
  }))

  it('has controls that keep the element, and logs its events as actions', () =>
    site.visit('index.html?path=/story/first-steps-counter--basic', async page => {
      await page.setViewport({ width: 1280, height: 900 })
      const preview = await page.waitForFrame(frame => frame.url().includes('iframe.html'))
      const button = await preview.waitForSelector('x-counter >>> button')
      await page.locator('#control-count').fill('35')
      await preview.waitForFunction(shown => shown.textContent === 'Clicked 35 times', {}, button)
      await page.locator('::-p-aria([role="tab"][name="Actions"])').click()
      await button.evaluate(shown => shown.click())
      await page.waitForSelector('#storybook-panel-root ::-p-text(counted)')
    }))

  it('offers the keywords of a prop', () => site.visit('index.html?path=/story/elements-tabs--basic', async page => {
    const select = await page.waitForSelector('select#control-orientation')
    const options = await select.$$eval('option', all => all.slice(1).map(option => option.textContent))
    assert.deepEqual(options, ['horizontal', 'vertical'])
  }))
})
