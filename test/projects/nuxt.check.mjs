import assert from 'node:assert/strict'
import { it } from 'node:test'
import { node } from '../support/processes.mjs'
import { assertRatingPages, assertRecipe, launch, serve } from './meta-frameworks.mjs'
import { prepareProject } from './prepare.mjs'

// Vue reports a mismatch in a production build too.
it('Nuxt renders, hydrates and navigates in a build', async t => {
  const folder = prepareProject('nuxt')
  node(['node_modules/nuxt/bin/nuxt.mjs', 'build'], folder)
  const server = await serve(folder, ['.output/server/index.mjs'])
  t.after(server.stop)
  const browser = await launch()
  try {
    await t.test('two pages', t => assertRatingPages(t, browser, server.url))
  } finally {
    await browser.close()
  }
  assert.doesNotMatch(server.log, /warn|error|elko:/i)
})

it('is set up as the docs say', () => assertRecipe('nuxt', ['nuxt.config.js', 'app/plugins/elko.js', 'app/utils/json.js']))
