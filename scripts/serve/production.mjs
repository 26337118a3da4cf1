import { ensureBuilt } from '../build/ensure-built.mjs'
import { sourceFolders } from '../build/entries.mjs'

const SOURCE = new RegExp(`^/((?:${sourceFolders.join('|')})/.*)\\.(?:js|tsx?)$`)

/** Keeps dist fresh, and sends a test that imports a source file by its path to the built one. */
export function productionPlugin() {
  return {
    name: 'production',
    serverStart: ensureBuilt,
    resolveImport({ source, context }) {
      if (!source.startsWith('.')) return
      const match = SOURCE.exec(new URL(source, context.URL).pathname)
      if (match) return `/dist/production/${match[1]}.js`
    },
  }
}
