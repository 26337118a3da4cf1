import { readFileSync } from 'node:fs'
import { basename, extname, join, resolve } from 'node:path'
import type { build, Loader, OnResolveArgs, Plugin } from 'esbuild'
import { APP, type Bundler, type BundlerOptions } from './bundler.js'
import { ASSET_TYPES } from './media-types.js'

/** The part of esbuild that is used. */
export interface Esbuild {
  build: typeof build
}

const SUFFIX = /\?(inline|raw|url)$/

function virtualModules(modules: Map<string, string>, resolveDir: string): Plugin {
  return {
    name: 'elko-catalog',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^elko-/ }, ({ path }) => (modules.has(path) ? { path, namespace: 'catalog' } : undefined))
      onLoad({ filter: /./, namespace: 'catalog' }, ({ path }) => ({ contents: modules.get(path)!, resolveDir }))
    },
  }
}

/** A plain sheet exports nothing, so a project that writes `import styles from './a.css'` loads it as text. */
function wantsText({ path, importer, namespace }: OnResolveArgs): boolean {
  if (namespace !== 'file' || path.endsWith('.module.css')) return false
  const sources = readFileSync(importer, 'utf8').matchAll(/\bfrom\s*["']([^"']+)/g)
  return [...sources].some(([, source]) => source === path)
}

function assetsAs(loader: Loader): Record<string, Loader> {
  return Object.fromEntries(Object.keys(ASSET_TYPES).map((extension) => [extension, loader]))
}

/** An address from the root, in a sheet, names a file in the public folder. */
const publicFiles: Plugin = {
  name: 'public-files',
  setup({ onResolve }) {
    onResolve({ filter: /^\// }, ({ kind }) => (kind === 'url-token' ? { external: true } : undefined))
  },
}

/** A sheet that is text has no address of its own, so what it imports and the files that it names go into it. */
async function inlined(esbuild: Esbuild, path: string): Promise<Uint8Array> {
  const { outputFiles } = await esbuild.build({
    entryPoints: [path],
    bundle: true,
    write: false,
    loader: assetsAs('dataurl'),
    plugins: [publicFiles],
    logLevel: 'silent',
  })
  return outputFiles[0]!.contents
}

/** Reads Vite's `?inline`, `?raw` and `?url`, which is how an element's `styles` usually get a .css file. */
const filesAsValues: Plugin = {
  name: 'files-as-values',
  setup(plugin) {
    plugin.onResolve({ filter: /\.css$|\?(inline|raw|url)$/ }, async (args) => {
      const { path, importer, resolveDir, kind, pluginData: isOwnRequest } = args
      if (isOwnRequest || !(SUFFIX.test(path) || wantsText(args))) return undefined
      const found = await plugin.resolve(path.replace(SUFFIX, ''), { importer, resolveDir, kind, pluginData: true })
      if (found.errors.length) return { errors: found.errors }
      return { path: found.path, suffix: SUFFIX.exec(path)?.[0] ?? '?raw' }
    })
    plugin.onLoad({ filter: /./ }, async ({ path, suffix }) => {
      if (!SUFFIX.test(suffix)) return undefined
      const isSheet = suffix === '?inline' && path.endsWith('.css')
      if (isSheet) return { contents: await inlined(plugin.esbuild, path), loader: 'text' }
      return { contents: readFileSync(path), loader: suffix === '?url' ? 'file' : suffix === '?raw' ? 'text' : 'dataurl' }
    })
  },
}

function compiled(compiler: NonNullable<BundlerOptions['compiler']>): Plugin {
  return {
    name: 'elko',
    setup({ onLoad }) {
      onLoad({ filter: /\.[jt]sx$/ }, ({ path }) => {
        const result = compiler.transform(readFileSync(path, 'utf8'), path)
        return result && { contents: result.code, loader: extname(path).slice(1) as Loader }
      })
    },
  }
}

export function esbuildBundler(esbuild: Esbuild, { root, mode, compiler }: BundlerOptions): Bundler {
  return async (modules) => {
    const { outputFiles, metafile } = await esbuild.build({
      absWorkingDir: root,
      entryPoints: { catalog: APP },
      // Nothing is written there.
      outdir: APP,
      write: false,
      bundle: true,
      splitting: true,
      metafile: true,
      format: 'esm',
      target: 'es2022',
      // A tsconfig.json overrides these two.
      jsx: 'automatic',
      jsxImportSource: 'elko',
      conditions: ['module', mode],
      define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
      sourcemap: mode === 'development' && 'inline',
      loader: assetsAs('file'),
      logLevel: 'silent',
      plugins: [virtualModules(modules, root), publicFiles, filesAsValues, ...(compiler ? [compiled(compiler)] : [])],
    })
    const files = new Map(outputFiles.map(({ path, contents }) => [basename(path), contents]))
    return {
      files,
      script: 'catalog.js',
      // It has every story's.
      styles: files.has('catalog.css') ? ['catalog.css'] : [],
      inputs: Object.keys(metafile.inputs).map((path) => resolve(root, path.replace(SUFFIX, ''))),
      publicFolder: join(root, 'public'),
    }
  }
}
