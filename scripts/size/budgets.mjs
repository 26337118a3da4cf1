import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { entries } from '../build/entries.mjs'
import { root } from '../root.mjs'
import { bundle, gzippedSize } from './bundle.mjs'

/** The most gzipped bytes that each may have. They are a little over today's sizes, so that growth is a decision. */
export const BUDGETS = {
  'stories/counter.tsx': 11600,
  elko: 22700,
  'elko/jsx-runtime': 200,
  'elko/jsx-dev-runtime': 200,
  'elko/extenders': 6900,
  'elko/lit': 11300,
  'elko/react': 1600,
  'elko/server': 55700,
  'elko/hydrate': 2900,
  'elko/islands': 1023,
  'elko/compiler-runtime': 7600,
  'elko/bindings': 47100,
  'elko/decorators': 12600,
  'elko/ko': 49100,
  'elko/elements/combobox': 21700,
  'elko/elements/print-frame': 13100,
  'elko/elements/table': 22100,
  'elko/elements/tabs': 17100,
  'elko/elements/toasts': 19100,
  'dist/browser/elko.js': 27600,
  'dist/ko.js': 30700,
  'dist/tko.js': 48600,
}

/** No page of a user's loads these. */
export const TOOLS = ['elko/compiler', 'elko/storybook']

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
