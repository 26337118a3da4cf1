import { dirname, join, posix } from 'node:path'
import { root } from '../root.mjs'

const PLACEHOLDER = 'kept-namespace'

/**
 * A Rollup plugin that leaves `export * as name` of the module `name` as it is, for a user's bundler to shake.
 * Rollup would write an object that holds every export. The module must be one of the inputs.
 */
export function keepNamespace(name) {
  return {
    name: 'keep-namespace',
    resolveId: {
      order: 'pre',
      handler: (id, importer) => importer === join(root, 'src/index.ts') && join(dirname(importer), id) === join(root, `${name}.js`) ?
        { id: PLACEHOLDER, external: true, moduleSideEffects: false }
        : undefined,
    },
    renderChunk(code, { fileName }) {
      const path = posix.relative(posix.dirname(fileName), `production/${name}.js`).replace(/^(?!\.)/, './')
      return code.replaceAll(`'${PLACEHOLDER}'`, `'${path}'`)
    },
  }
}
