import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { entries } from '../build/entries.mjs'
import { root } from '../root.mjs'
import { bundle, gzippedSize } from './bundle.mjs'

/** The most gzipped bytes that each may have. They are a little over today's sizes, so that growth is a decision. */
export const BUDGETS = {
  'stories/counter.tsx': 17800,
  elko: 37200,
  'elko/jsx-runtime': 300,
  'elko/jsx-dev-runtime': 300,
  'elko/extenders': 6900,
  'elko/lit': 16200,
  'elko/react': 1600,
  'elko/astro/internal-client': 10800,
  'elko/server': 64300,
  'elko/hydrate': 3900,
  'elko/islands': 2500,
  'elko/compiler-runtime': 10800,
  'elko/bindings': 50700,
  'elko/decorators': 12800,
  'elko/ko': 52600,
  'elko/elements/combobox': 33400,
  'elko/elements/print-frame': 19300,
  'elko/elements/table': 28900,
  'elko/elements/tabs': 23900,
  'elko/elements/toasts': 26100,
  'dist/browser/elko.js': 44300,
  'dist/ko.js': 30700,
  'dist/tko.js': 52100,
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
