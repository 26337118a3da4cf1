import { join } from 'node:path'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import terser from '@rollup/plugin-terser'
import { root } from '../root.mjs'
import { copySharedHelpers } from './copy-shared-helpers.mjs'
import { entries } from './entries.mjs'

const built = path => JSON.stringify(join(root, 'dist/production', path))
const elements = entries.map(({ name }) => name.slice('elko/'.length)).filter(path => path.startsWith('elements/'))

/** By file in dist/browser, its code. */
const FILES = {
  elko: `export * from ${built('src/index.js')}; export * from ${built('adapters/lit/index.js')}`,
  hydrate: `import ${built('src/hydrate.js')}`,
  islands: `export * from ${built('src/islands/index.js')}`,
  ...Object.fromEntries(elements.map(path => [path, `export * from ${built(`${path}/index.js`)}`])),
}

/** The Rollup config for pages with no build. It bundles dist/production, so it must come after that. */
export function browserBuild() {
  return {
    input: Object.fromEntries(Object.keys(FILES).map(name => [name, `\0${name}`])),
    plugins: [
      {
        name: 'files',
        resolveId: id => (id[0] === '\0' ? id : undefined),
        load: id => (id[0] === '\0' ? FILES[id.slice(1)] : undefined),
      },
      copySharedHelpers(join(root, 'dist/production/elements')),
      nodeResolve({ browser: true, exportConditions: ['production'] }),
    ],
    onwarn(warning, warn) {
      if (warning.code !== 'CIRCULAR_DEPENDENCY') warn(warning)
    },
    // elko.js works alone, and the others import the core from it.
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir: join(root, 'dist/browser'),
      generatedCode: 'es2015',
      // With what the elements use of the compiler's runtime, so that each stays one file.
      manualChunks: { elko: ['\0elko', join(root, 'dist/production/src/compiler-runtime.js')] },
      plugins: [terser({ ecma: 2020 })],
    },
  }
}
