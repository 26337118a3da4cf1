import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { entries } from '../build/entries.mjs'
import { root } from '../root.mjs'
import { bundle, gzippedSize } from './bundle.mjs'

/** The most gzipped bytes that each may have. They are a little over today's sizes, so that growth is a decision. */
export const BUDGETS = {
  'stories/counter.tsx': 18300,
  elko: 38100,
  'elko/jsx-runtime': 500,
  'elko/jsx-dev-runtime': 500,
  'elko/extenders': 7000,
  'elko/lit': 16500,
  'elko/react': 2200,
  'elko/astro/internal-client': 10800,
  'elko/server': 65000,
  'elko/hydrate': 3900,
  'elko/islands': 2500,
  'elko/compiler-runtime': 11100,
  'elko/bindings': 64600,
  'elko/decorators': 14500,
  'elko/knockout': 34700,
  'elko/ko': 68300,
  'elko/tko': 68300,
  'elko/elements/combobox': 34400,
  'elko/elements/print-frame': 19800,
  'elko/elements/table': 29500,
  'elko/elements/tabs': 24700,
  'elko/elements/toasts': 26700,
  'dist/browser/elko.js': 45300,
  'dist/ko.js': 32925,
  'dist/tko.js': 66000,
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
