import { transform } from 'esbuild'
import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { root } from '../root.mjs'
import { entries } from './entries.mjs'

const sources = new Map(entries.map(({ name, source }) => [name, join(root, source)]))
/** By file and source, for the second build that reads it. */
const transpiled = new Map()

/** A Rollup plugin that reads the TypeScript sources. Of their comments, it keeps the annotations for bundlers. */
export function transpile() {
  return {
    name: 'transpile',
    resolveId(id, importer) {
      // `elko`, imported by name from elements/ or by compiled JSX, is this build's own copy.
      if (!importer || !id.startsWith('.')) return sources.get(id)
      return ['.ts', '.tsx'].map(ending => resolve(dirname(importer), id.replace(/\.js$/, ending))).find(existsSync)
    },
    async transform(source, id) {
      const key = `${id}\n${source}`
      if (transpiled.has(key)) return transpiled.get(key)
      const { code, warnings } = await transform(source, {
        sourcefile: id,
        loader: id.endsWith('.tsx') ? 'tsx' : 'ts',
        target: 'es2022',
        jsx: 'automatic',
        jsxImportSource: 'elko',
      })
      for (const { text, location } of warnings) this.warn(`${id}:${location.line}: ${text}`)
      transpiled.set(key, code)
      return code
    },
  }
}
