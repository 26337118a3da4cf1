// Loads each entry point of the package in the given folder, and prints the names that it finds.
import { readFileSync } from 'node:fs'
import { createRequire, register } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { runInNewContext } from 'node:vm'
import { buildSync } from 'esbuild'
import { entryPointsOf } from './files.mjs'
import { isPublic } from './record.mjs'

const folder = process.argv[2]
const manifest = pathToFileURL(join(folder, 'package.json')).href
const surface = new Map()
register('./resolve.mjs', import.meta.url, { data: manifest })

/** With `depth`, also the members of its members, such as those of `ko.utils`. */
function noteMembers(entry, path, object, depth = 0) {
  const names = Object.keys(object).filter(isPublic)
  if (names.length) surface.set(`${entry}: run-time members of ${path}`, names)
  for (const name of depth ? names : []) {
    if (Object(object[name]) === object[name] && !Array.isArray(object[name])) noteMembers(entry, `${path}.${name}`, object[name], depth - 1)
  }
}

function noteScript(entry) {
  const page = {}
  runInNewContext(readFileSync(createRequire(manifest).resolve(entry), 'utf8'), page)
  surface.set(`${entry}: run-time globals`, Object.keys(page))
  for (const name of Object.keys(page)) noteMembers(entry, name, page[name], name === 'ko' ? 1 : 0)
}

async function noteModule(entry) {
  const module = await import(entry)
  const names = Object.keys(module).filter(name => isPublic(name) && module[name] !== undefined)
  if (names.length) surface.set(`${entry}: run-time values`, names)
  if (module.prop) noteMembers(entry, 'prop', module.prop)
  if (module.default?.applyBindings) noteMembers(entry, 'default', module.default, 1)
}

/** These need a DOM to load. They are bundles, so their `export` statements hold every name. */
function noteBrowserFile(entry) {
  const file = createRequire(manifest).resolve(entry)
  const { metafile } = buildSync({ entryPoints: [file], format: 'esm', metafile: true, write: false })
  // The files share their internals under names of one or two letters, which change.
  const names = Object.values(metafile.outputs)[0].exports.filter(name => name.length > 2 || name === 'h')
  if (names.length) surface.set(`${entry}: run-time values`, names)
}

for (const [entry, target] of entryPointsOf(folder)) {
  if (/\.(json|map)$/.test(entry)) continue
  if (entry.includes('/dist/browser/')) noteBrowserFile(entry)
  else if (entry.includes('/dist/')) noteScript(entry)
  else await noteModule(entry)
  if (target.require) noteMembers(entry, 'require()', createRequire(manifest)(entry))
}
console.log(JSON.stringify([...surface]))
