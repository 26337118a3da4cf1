import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { build } from 'esbuild'
import { root } from '../root.mjs'

const BUNDLE = /\.bundle\.tsx?$/

const svelte = {
  name: 'svelte',
  setup: ({ onLoad }) => onLoad({ filter: /\.svelte$/ }, ({ path }) => ({
    contents: createRequire(path)('svelte/compiler').compile(readFileSync(path, 'utf8'), { filename: path }).js.code,
  })),
}

/** elko is this repository's, even under another package.json. React is the bundle's own, even for elko/react. */
const packagesFor = entry => ({
  name: 'packages',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^react(-dom)?(\/|$)/ }, ({ path }) => ({ path: createRequire(entry).resolve(path) }))
    onResolve({ filter: /^elko(\/|$)/ }, ({ path, kind, pluginData }) =>
      pluginData ? undefined : resolve(path, { kind, resolveDir: root, pluginData: true }))
  },
})

/** One self-contained module, with its own copy of all that it imports, elko included. */
export async function bundleAlone(entry, condition, external = []) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    external,
    write: false,
    format: 'esm',
    target: 'es2022',
    conditions: [condition],
    tsconfig: join(root, 'tsconfig.json'),
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [svelte, packagesFor(entry)],
    logLevel: 'error',
  })
  return outputFiles[0].text
}

/** Serves each `*.bundle.ts` or `*.bundle.tsx` as a separate bundle, as another team would ship it. */
export function bundlesPlugin(condition) {
  return {
    name: 'bundles',
    serve: async ({ path }) =>
      BUNDLE.test(path) ? { body: await bundleAlone(join(root, path), condition), type: 'js' } : undefined,
  }
}
