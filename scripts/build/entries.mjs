import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../root.mjs'

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

/** The folders that hold the package's sources. */
export const sourceFolders = ['src', 'adapters', 'elements']

// In a pattern such as `./elements/*/index.ts`, the star stands for a folder.
function expand(name, source) {
  if (!source.includes('*')) return [{ name, source }]
  return readdirSync(join(root, source.split('*')[0]))
    .map(folder => ({ name: name.replace('*', folder), source: source.replace('*', folder) }))
    .filter(entry => existsSync(join(root, entry.source)))
}

/** Each entry point in package.json, as `{ name: 'elko/extenders', source: './src/extenders.ts' }`. */
export const entries = Object.entries(manifest.exports)
  .filter(([, targets]) => targets['elko-source'])
  .flatMap(([path, targets]) => expand(manifest.name + path.slice(1), targets['elko-source']))

/** The sources that a condition such as `node` puts in the place of an entry point's own. */
export const variants = [...new Set(
  Object.values(manifest.exports).flatMap(Object.values).flatMap(target => target['elko-source'] ?? []),
)].map(source => join(root, source))
