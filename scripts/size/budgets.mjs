import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { entries } from '../build/entries.mjs'
import { root } from '../root.mjs'
import { bundle, gzippedSize } from './bundle.mjs'
import { bundleWidget, WIDGETS } from './widgets.mjs'

/** The most gzipped bytes that each may have. They are a little over today's sizes, so that growth is a decision. */
export const BUDGETS = {
  counter: 19500,
  'counter, slim': 9150,
  'counter, slim, no server': 8250,
  'to-do, slim': 13800,
  elko: 39700,
  'elko/jsx-runtime': 10700,
  'elko/jsx-dev-runtime': 10700,
  'elko/extenders': 6900,
  'elko/lit': 17100,
  'elko/react': 2200,
  'elko/astro/internal-client': 11600,
  'elko/server': 64800,
  'elko/hydrate': 3900,
  'elko/islands': 2500,
  'elko/compiler-runtime': 21100,
  'elko/bindings': 64600,
  'elko/decorators': 14500,
  'elko/knockout': 34700,
  'elko/ko': 68300,
  'elko/tko': 68300,
  'elko/elements/combobox': 29800,
  'elko/elements/print-frame': 18500,
  'elko/elements/table': 28800,
  'elko/elements/tabs': 18600,
  'elko/elements/toasts': 21200,
  'dist/browser/elko.js': 47600,
  'dist/ko.js': 32925,
  'dist/tko.js': 66000,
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
