import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { root } from '../root.mjs'

/** elko/compiler, bundled on the spot, because Node cannot import its source. */
export async function compilerPlugin(options) {
  const outfile = join(root, '.tmp/compiler.mjs')
  const entryPoints = [join(root, 'adapters/compiler/index.ts')]
  await build({ entryPoints, outfile, bundle: true, packages: 'external', format: 'esm', platform: 'node' })
  return (await import(pathToFileURL(outfile).href)).default(options)
}
