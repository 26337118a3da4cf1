import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { root } from '../root.mjs'
import { bundle, gzippedSize } from './bundle.mjs'

/** By name, a widget's source and the compiler's options, if it is compiled. Lit's are in bench/size. */
export const WIDGETS = {
  counter: ['stories/counter.tsx'],
  'counter, slim': ['stories/counter.tsx', { slim: true }],
  'counter, slim, no server': ['stories/counter.tsx', { slim: true, server: false }],
  'to-do, slim': ['bench/size/elko-todo.tsx', { slim: true }],
}

async function pluginsFor(options) {
  return options ? [(await import('../../dist/production/adapters/compiler/index.js')).default(options)] : []
}

// bench has a package.json of its own, from which `elko` is not this package.
const ownElko = {
  name: 'own-elko',
  resolveId(id) {
    return /^elko($|\/)/.test(id) ? this.resolve(id, join(root, 'package.json')) : undefined
  },
}

/** Rollup's chunk for a widget, from dist. */
export async function bundleWidget(name) {
  const [source, options] = WIDGETS[name]
  return bundle(join(root, source), 'production', [ownElko, ...await pluginsFor(options)])
}

/** A widget's gzipped size when esbuild bundles and minifies it. */
export async function sizeWithEsbuild(name) {
  const [source, options] = WIDGETS[name]
  const [compiler] = await pluginsFor(options)
  const code = readFileSync(join(root, source), 'utf8')
  const { outputFiles } = await build({
    stdin: { contents: compiler?.transform(code, source).code ?? code, loader: 'tsx', resolveDir: root },
    bundle: true, minify: true, write: false, format: 'esm', target: 'es2022',
    tsconfigRaw: {}, jsx: 'automatic', jsxImportSource: 'elko',
  })
  return gzippedSize(outputFiles[0].text)
}
