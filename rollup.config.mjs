import { join } from 'node:path'
import typescript from '@rollup/plugin-typescript'
import { browserBuild } from './scripts/build/browser.mjs'
import { clearDevFlag } from './scripts/build/dev-flag.mjs'
import { entries, manifest } from './scripts/build/entries.mjs'
import { inlineFlags } from './scripts/build/inline-flags.mjs'
import { knockoutScriptBuilds } from './scripts/build/knockout-script.mjs'
import { mangleInternals } from './scripts/build/mangle.mjs'
import { root } from './scripts/root.mjs'

const sources = new Map(entries.map(({ name, source }) => [name, join(root, source)]))
const input = [...sources.values(), join(root, 'src/ko/plain.ts'), join(root, 'adapters/cli/index.ts')]
const dependencies = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })

// `elko`, imported by name from elements/ or by compiled JSX, is this build's own copy.
const selfReference = { name: 'self-reference', resolveId: id => sources.get(id) }

function build(name, compilerOptions, plugins = []) {
  return {
    input,
    external: id => id.startsWith('node:') || dependencies.some(other => id === other || id.startsWith(`${other}/`)),
    plugins: [
      selfReference,
      typescript({ tsconfig: join(root, 'tsconfig.build.json'), outDir: join(root, 'dist'), ...compilerOptions }),
      ...plugins,
    ],
    treeshake: {
      // As in a user's bundle, a module that is not an entry point is dropped unless an export of it is used.
      moduleSideEffects: (id, external) => external || input.includes(id),
      // Otherwise `if (DEV)` survives inside a `try`.
      tryCatchDeoptimization: false,
    },
    onwarn(warning, warn) {
      if (warning.code === 'UNRESOLVED_IMPORT') throw new Error(warning.message)
      warn(warning)
    },
    output: {
      dir: join(root, 'dist'),
      entryFileNames: `${name}/[name].js`,
      preserveModules: true,
      preserveModulesRoot: root,
      generatedCode: 'es2015',
      sourcemap: true,
      // TypeScript writes paths that start in dist, and Rollup reads them as starting beside the source.
      sourcemapPathTransform: path => path.replace(/^\.\.[\\/]/, ''),
    },
  }
}

export default [
  build('development', { declaration: true, declarationDir: join(root, 'dist/types') }),
  build('production', {}, [clearDevFlag(), inlineFlags(), mangleInternals()]),
  browserBuild(),
  ...knockoutScriptBuilds(),
]
