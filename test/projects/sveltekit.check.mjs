import assert from 'node:assert/strict'
import { after, before, it } from 'node:test'
import { node } from '../support/processes.mjs'
import { assertRatingPages, assertRecipe, launch, serve } from './meta-frameworks.mjs'
import { prepareProject } from './prepare.mjs'

const VITE = 'node_modules/vite/bin/vite.js'

let folder, browser
before(async () => {
  folder = prepareProject('sveltekit')
  browser = await launch()
})
after(() => browser?.close())

async function check(t, server) {
  t.after(server.stop)
  await assertRatingPages(t, browser, server.url)
  assert.doesNotMatch(server.log, /warn|error|elko:/i)
}

it('SvelteKit renders, hydrates and navigates in a build', async t => {
  node([VITE, 'build'], folder)
  await check(t, await serve(folder, ['build']))
})

it('and in development, where Svelte and elko have their warnings', async t => {
  await check(t, await serve(folder, [VITE, 'dev'], true))
})

it('is set up as the docs say', () => assertRecipe('sveltekit', ['vite.config.js', 'src/hooks.server.js', 'src/hooks.client.js', 'src/lib/json.js']))
