import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { entries } from '../build/entries.mjs'
import { root } from '../root.mjs'
import { bundle, gzippedSize } from './bundle.mjs'
import { bundleWidget, WIDGETS } from './widgets.mjs'

/** The most gzipped bytes that each may have. They are a little over today's sizes, so that growth is a decision. */
export const BUDGETS = {
  counter: 19700,
  'counter, slim': 9350,
  'counter, slim, no server': 8400,
  'to-do, slim': 14100,
  elko: 41700,
  'elko/jsx-runtime': 500,
  'elko/jsx-dev-runtime': 500,
  'elko/extenders': 7000,
  'elko/lit': 16150,
  'elko/react': 2200,
  'elko/astro/internal-client': 10650,
  'elko/server': 66550,
  'elko/hydrate': 4000,
  'elko/islands': 2450,
  'elko/compiler-runtime': 23800,
  'elko/bindings': 66350,
  'elko/decorators': 14500,
  'elko/knockout': 34600,
  'elko/ko': 70150,
  'elko/tko': 70150,
  'elko/elements/combobox': 33800,
  'elko/elements/print-frame': 21150,
  'elko/elements/table': 41750,
  'elko/elements/tabs': 21250,
  'elko/elements/toasts': 21500,
  'dist/browser/elko.js': 49650,
  'dist/ko.js': 32925,
  'dist/tko.js': 67800,
}

/** No page of a user's loads these. */
export const TOOLS = ['elko/astro', 'elko/astro/internal-server', 'elko/compiler', 'elko/storybook']

const builtEntry = name =>
  join(root, 'dist/production', entries.find(entry => entry.name === name).source.replace(/\.tsx?$/, '.js'))

/** A widget or an entry point is bundled whole, with all that it imports. A file in dist is taken as it is. */
export async function sizeOf(name) {
  if (name in WIDGETS) return gzippedSize((await bundleWidget(name)).code)
  // Bundled alone it would be empty, since only an element uses what it sets up.
  if (name === 'elko/hydrate') name = 'dist/browser/hydrate.js'
  const input = name.startsWith('elko') ? builtEntry(name) : join(root, name)
  const code = name.startsWith('dist/') ? readFileSync(input) : (await bundle(input)).code
  return gzippedSize(code)
}
