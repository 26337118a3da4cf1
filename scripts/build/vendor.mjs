// These packages are 7 MB as installed, with their own dependencies, types and maps. What elko uses of them is 0.5 MB.
import { build } from 'esbuild'
import MagicString from 'magic-string'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { root } from '../root.mjs'

/** The development dependencies that are shipped in dist/vendor. */
export const VENDORED = ['@babel/parser', 'get-tsconfig', 'magic-string', 'parse5', 'tinyglobby']

// A CommonJS package that requires one of Node's modules.
const REQUIRE = 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);'

const fileOf = name => `vendor/${name.replace('@', '').replace('/', '-')}.js`

/** A Rollup plugin that points imports of those packages at dist/vendor, and notes in `used` the names taken from each. */
export function importFromVendor(used) {
  return {
    name: 'import-from-vendor',
    resolveId: id => VENDORED.includes(id) ? { id, external: true, moduleSideEffects: false } : undefined,
    renderChunk(code, { fileName, importedBindings, dynamicImports }) {
      const lazy = dynamicImports.find(id => VENDORED.includes(id))
      if (lazy || VENDORED.some(name => importedBindings[name]?.includes('*'))) {
        this.error(`${fileName} must import ${lazy ?? 'a vendored package'} statically, and by name.`)
      }
      if (!VENDORED.some(name => name in importedBindings)) return
      const output = new MagicString(code)
      for (const { source } of this.parse(code).body) {
        if (!VENDORED.includes(source?.value)) continue
        used.set(source.value, new Set([...used.get(source.value) ?? [], ...importedBindings[source.value]]))
        output.update(source.start, source.end, `'${posix.relative(posix.dirname(fileName), fileOf(source.value))}'`)
      }
      return output.toString()
    },
  }
}

function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'))
  const file = readdirSync(join(root, folder)).find(file => /^licen[cs]e/i.test(file))
  if (!file) throw new Error(`${name} has no licence file to ship beside its code.`)
  return `${name} ${version}\n\n${readFileSync(join(root, folder, file), 'utf8').trim()}\n`
}

/** Writes a minified module for each package, with the names in `used`, and the licences of all that they hold. */
export async function buildVendor(used) {
  const folders = new Set()
  for (const [name, names] of used) {
    const isForNode = ['get-tsconfig', 'tinyglobby'].includes(name)
    const { metafile } = await build({
      stdin: { contents: `export { ${[...names].sort().join(', ')} } from '${name}'`, resolveDir: root },
      absWorkingDir: root,
      outfile: join(root, 'dist', fileOf(name)),
      bundle: true,
      minify: true,
      // A module is always read as UTF-8, and the parsers have long tables of characters.
      charset: 'utf8',
      metafile: true,
      format: 'esm',
      target: 'es2022',
      platform: isForNode ? 'node' : 'browser',
      banner: { js: `// ${name}: see LICENSES.txt.${isForNode ? `\n${REQUIRE}` : ''}` },
    })
    for (const input of Object.keys(metafile.inputs)) folders.add(/.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0])
  }
  writeFileSync(join(root, 'dist/vendor/LICENSES.txt'), [...folders].filter(Boolean).sort().map(licenceOf).join('\n---\n\n'))
}
