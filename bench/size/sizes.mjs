import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { root } from '../../scripts/root.mjs'
import { bundle, gzippedSize } from '../../scripts/size/bundle.mjs'
import { bundleWidget } from '../../scripts/size/widgets.mjs'
import { compileSolid } from '../bundle.mjs'

const solid = {
  name: 'solid',
  transform: (code, id) => (id.endsWith('.jsx') ? { code: compileSolid(code, id), map: null } : undefined),
}
const bundled = async (path, plugins) => gzippedSize((await bundle(join(root, path), 'production', plugins)).code)
const widget = async name => gzippedSize((await bundleWidget(name)).code)

/** Prints the sizes, and returns them as `measure` does its figures. */
export async function measureSizes() {
  const figures = {
    'the counter': {
      Lit: await bundled('bench/size/lit-counter.js'),
      'solid-element': await bundled('bench/size/solid-counter.jsx', [solid]),
      elko: await widget('counter'),
      'elko, slim': await widget('counter, slim'),
      'elko, slim, no server': await widget('counter, slim, no server'),
    },
    'the to-do widget': {
      Lit: await bundled('bench/size/lit-todo.js'),
      'elko, slim': await widget('to-do, slim'),
    },
    'dist/ko.js': {
      Knockout: gzippedSize(readFileSync(createRequire(import.meta.url).resolve('knockout'))),
      elko: gzippedSize(readFileSync(join(root, 'dist/ko.js'))),
    },
  }
  console.log('\nsize: bytes, minified and gzipped')
  console.table(figures)
  return figures
}
