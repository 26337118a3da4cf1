// node bundle.mjs <bundler> <entry> <output folder> [what knockout is an alias of]
import { resolve } from 'node:path'

const [bundler, entry, folder, replacement] = process.argv.slice(2)
const [input, dir] = [resolve(entry), resolve(folder)]
const alias = replacement ? { knockout: replacement } : {}
const load = async name => (await import(name)).default

const BUNDLERS = {
  async esbuild() {
    const { build } = await import('esbuild')
    await build({ entryPoints: { main: input }, outdir: dir, bundle: true, minify: true, alias, logLevel: 'error' })
  },

  async rollup() {
    const { rollup } = await import('rollup')
    const [aliasing, nodeResolve, commonjs, terser] =
      await Promise.all(['alias', 'node-resolve', 'commonjs', 'terser'].map(name => load(`@rollup/plugin-${name}`)))
    const plugins = [aliasing({ entries: alias }), nodeResolve({ browser: true }), commonjs(), terser()]
    const bundle = await rollup({ input, plugins })
    await bundle.write({ dir, entryFileNames: 'main.js' })
  },

  async vite() {
    const { build } = await import('vite')
    const rollupOptions = { input, output: { entryFileNames: 'main.js' } }
    await build({ resolve: { alias }, build: { outDir: dir, rollupOptions }, logLevel: 'error' })
  },

  async webpack() {
    const webpack = await load('webpack')
    const config = { mode: 'production', entry: input, output: { path: dir }, resolve: { alias } }
    const stats = await new Promise((done, fail) => webpack(config, (error, result) => error ? fail(error) : done(result)))
    if (stats.hasErrors()) throw new Error(stats.toString('errors-only'))
  },
}

await BUNDLERS[bundler]()
