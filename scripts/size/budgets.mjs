import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { entries } from '../build/entries.mjs'
import { root } from '../root.mjs'
import { bundle, gzippedSize } from './bundle.mjs'

/** The most gzipped bytes that each may have. They are a little over today's sizes, so that growth is a decision. */
export const BUDGETS = {
  'stories/counter.tsx': 18100,
  elko: 37800,
  'elko/jsx-runtime': 500,
  'elko/jsx-dev-runtime': 500,
  'elko/extenders': 6900,
  'elko/lit': 16300,
  'elko/react': 2200,
  'elko/astro/internal-client': 10800,
  'elko/server': 64800,
  'elko/hydrate': 3900,
  'elko/islands': 2500,
  'elko/compiler-runtime': 11000,
  'elko/bindings': 51100,
  'elko/decorators': 12800,
  'elko/knockout': 33000,
  'elko/ko': 53000,
  'elko/tko': 53000,
  'elko/elements/combobox': 34200,
  'elko/elements/print-frame': 19600,
  'elko/elements/table': 29200,
  'elko/elements/tabs': 24500,
  'elko/elements/toasts': 26300,
  'dist/browser/elko.js': 44900,
  'dist/ko.js': 30700,
  'dist/tko.js': 52500,
}

/** No page of a user's loads these. */
export const TOOLS = ['elko/astro', 'elko/astro/internal-server', 'elko/compiler', 'elko/storybook']

const builtEntry = name =>
  join(root, 'dist/production', entries.find(entry => entry.name === name).source.replace(/\.tsx?$/, '.js'))

/** An entry point is bundled whole, with all that it imports. A file in dist is taken as it is. */
export async function sizeOf(name) {
  // Bundled alone it would be empty, since only an element uses what it sets up.
  if (name === 'elko/hydrate') name = 'dist/browser/hydrate.js'
  const input = name.startsWith('elko') ? builtEntry(name) : join(root, name)
  const code = name.startsWith('dist/') ? readFileSync(input) : (await bundle(input)).code
  return gzippedSize(code)
}
