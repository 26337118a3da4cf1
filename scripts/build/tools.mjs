// The compiler and the command run only in Node, while a project is built. They are shipped once, and minified.
import { transform } from 'esbuild'
import { join, posix } from 'node:path'
import { root } from '../root.mjs'

const TOOL = /adapters[\\/](catalog|cli|compiler|create|manifest)[\\/]/
const COMPILER = 'adapters/compiler/index'
const PLACEHOLDER = 'production-compiler'

/** A Rollup plugin for dist/development, whose compiler is then the one in dist/production. */
export function shareCompiler() {
  return {
    name: 'share-compiler',
    resolveId: id => id === PLACEHOLDER ? { id, external: true } : undefined,
    load: id => id === join(root, `${COMPILER}.ts`) ? `export { default } from '${PLACEHOLDER}'` : undefined,
    renderChunk(code, { fileName }) {
      const path = posix.relative(posix.dirname(fileName), `production/${COMPILER}.js`)
      return code.replaceAll(`'${PLACEHOLDER}'`, `'${path}'`)
    },
  }
}

export function holdsOnlyTools({ moduleIds }) {
  return moduleIds.length > 0 && moduleIds.every(id => TOOL.test(id.slice(root.length)))
}

/** A Rollup plugin that minifies the files that hold nothing but tools. */
export function minifyTools() {
  return {
    name: 'minify-tools',
    async renderChunk(code, chunk) {
      if (!holdsOnlyTools(chunk)) return
      // Node prints the line of an uncaught error, so lines stay short.
      return (await transform(code, { minify: true, format: 'esm', target: 'es2022', lineLimit: 200 })).code
    },
  }
}
