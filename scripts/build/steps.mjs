// The build, as a program: those who need it wait for it without being asynchronous, and before anything is installed.
import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { rollup } from 'rollup'
import { root } from '../root.mjs'
import { node } from '../run.mjs'
import { browserBuild } from './browser.mjs'
import { buildClassic } from './classic.mjs'
import { buildCommandData } from './command-data.mjs'
import { knockoutScriptBuilds } from './knockout-script.mjs'
import { developmentBuild, LOOSE_MODULES, productionBuild } from './modules.mjs'
import { emitLooseTypes, linkTagTypes, LOOSE_TYPES, typesBuild } from './types.mjs'
import { buildVendor } from './vendor.mjs'

function report(level, log, print) {
  if (log.code === 'UNRESOLVED_IMPORT') throw new Error(log.message)
  // The first is a module that only warns, in production. The second is a count of the development build's files.
  if (log.code !== 'EMPTY_BUNDLE' && log.code !== 'OPTIMIZE_CHUNK_STATUS') print(level, log)
}

async function write({ output, ...input }) {
  const bundle = await rollup({ onLog: report, ...input })
  const written = []
  for (const options of [output].flat()) written.push(...(await bundle.write(options)).output)
  await bundle.close()
  return written
}

/** By package, the names that are imported from it. */
const vendored = new Map()
/** By entry point, the names that it exports. */
const values = new Map()

async function writeDevelopment() {
  for (const { name, exports, isEntry } of await write(developmentBuild(vendored))) if (isEntry) values.set(name, exports)
}

async function writeTypes() {
  emitLooseTypes()
  await write(typesBuild(values))
  rmSync(LOOSE_TYPES, { recursive: true })
}

async function writeForBrowsers() {
  await Promise.all([buildClassic(), ...[browserBuild(), ...knockoutScriptBuilds()].map(write)])
  rmSync(LOOSE_MODULES, { recursive: true })
}

function writeManifest() {
  const command = ['dist/production/adapters/cli/index.js', 'manifest', 'elements', '--out', 'dist']
  const quiet = ['inherit', 'ignore', 'inherit']
  if (!node([...command, '--built', 'elements=dist/production/elements'], {}, quiet)) throw new Error('The command failed.')
  linkTagTypes()
  // Only programs read these, and nearly half of each is indentation.
  for (const file of ['custom-elements.json', 'vscode.html-custom-data.json'].map(name => join(root, 'dist', name))) {
    writeFileSync(file, JSON.stringify(JSON.parse(readFileSync(file, 'utf8'))))
  }
}

const STEPS = {
  'the development modules': writeDevelopment,
  'the production modules': () => write(productionBuild(vendored)),
  'the vendored packages': () => buildVendor(vendored),
  'the types': writeTypes,
  'the files for browsers': writeForBrowsers,
  'the templates and the catalog': buildCommandData,
  'the manifest': writeManifest,
}

rmSync(join(root, 'dist'), { recursive: true, force: true })
for (const [name, step] of Object.entries(STEPS)) {
  const start = performance.now()
  try {
    await step()
  } catch (error) {
    console.error([`Could not build ${name}:`, error.message, error.frame].filter(Boolean).join('\n'))
    process.exit(1)
  }
  // Not to the standard output, where `npm pack` prints the name of its file for scripts to read.
  console.error(`Built ${name} in ${((performance.now() - start) / 1000).toFixed(1)} s`)
}
