import { join, relative, sep } from 'node:path'
import { root } from '../root.mjs'
import { compactLargeFiles } from './compact.mjs'
import { compileElements } from './compile-elements.mjs'
import { clearDevFlag } from './dev-flag.mjs'
import { entries, manifest, variants } from './entries.mjs'
import { fileFor } from './groups.mjs'
import { indentWithTabs } from './indent-with-tabs.mjs'
import { inlineFlags } from './inline-flags.mjs'
import { inlineNodeTypes } from './inline-node-types.mjs'
import { keepNamespace } from './keep-namespace.mjs'
import { mangleInternals } from './mangle.mjs'
import { minifyTools, shareCompiler } from './tools.mjs'
import { transpile } from './transpile.mjs'
import { importFromVendor } from './vendor.mjs'

const privateEntries = Object.values(manifest.imports).map(targets => targets['elko-source'])
const sources = [...[...entries.map(({ source }) => source), ...privateEntries].map(path => join(root, path)), ...variants]
const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })

/** Modules that an entry point takes all together, which is all of the bindings and decorators but their optional parts. */
const USED_WHOLE = /^(src\/bindings|src\/decorators(?!\/component)|src\/tko(?!\/(classes\/component|components\/registry|plugins|proxy|providers\/(convention|multi|data-attribute|.*mustache)))|adapters\/(catalog|cli|compiler|create|manifest)|elements\/(?!shared\/)[^/]+)\//

const PROP = 'src/view/params/prop'
/** Our own site imports it. */
const STORIES = 'adapters/catalog/stories'

/** Has dist/production again, with no modules grouped, for Knockout's scripts: in that order they compress better. */
export const LOOSE_MODULES = join(root, 'dist/loose-modules')

const nameOf = path => relative(root, path).replaceAll(sep, '/').replace(/\.tsx?$/, '')

function config(paths, plugins, output) {
  return {
    input: Object.fromEntries(paths.map(path => [nameOf(path), path])),
    external: id => id.startsWith('node:') || dependencies.some(other => id === other || id.startsWith(`${other}/`)),
    plugins: [compileElements(), transpile(), ...plugins],
    treeshake: {
      // As in a user's bundle, a module that is not an entry point is dropped unless an export of it is used.
      moduleSideEffects: (id, external) => external || paths.includes(id),
      // Otherwise `if (DEV)` survives inside a `try`.
      tryCatchDeoptimization: false,
    },
    output: {
      dir: join(root, 'dist'), generatedCode: { preset: 'es2015', symbols: false }, freeze: false,
      minifyInternalExports: false, hoistTransitiveImports: false, ...output,
    },
  }
}

/** The Rollup config for dist/development. It has few files, because each takes a whole block of a user's disk. */
export function developmentBuild(vendored) {
  return config(sources, [importFromVendor(vendored), shareCompiler(), indentWithTabs()], {
    entryFileNames: 'development/[name].js',
    chunkFileNames: 'development/chunks/[name].js',
    experimentalMinChunkSize: 8000,
  })
}

/** The Rollup config for dist/production. Most modules are a file each, so that a bundler can drop them whole. */
export function productionBuild(vendored) {
  const plugins = [
    importFromVendor(vendored), keepNamespace(PROP), clearDevFlag(), inlineFlags(), inlineNodeTypes(), mangleInternals(),
    indentWithTabs(), minifyTools(),
  ]
  const others = [PROP, 'adapters/cli/index', STORIES].map(name => join(root, `${name}.ts`))
  const filesBy = fileOf => id => USED_WHOLE.test(nameOf(id)) ? undefined : fileOf(nameOf(id))
  const { output, ...input } = config([...sources, ...others], plugins, {
    entryFileNames: 'production/[name].js',
    chunkFileNames: ({ name }) => `production/${name.includes('/') ? '' : 'chunks/'}[name].js`,
    manualChunks: filesBy(fileFor),
    onlyExplicitManualChunks: true,
  })
  const shipped = { ...output, plugins: [compactLargeFiles()] }
  const loose = { ...output, dir: LOOSE_MODULES, manualChunks: filesBy(name => name) }
  return { ...input, output: [shipped, loose] }
}
