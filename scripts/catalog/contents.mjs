// Makes the module that tells the catalog of the story files and of the manifest.
import { execFile } from 'node:child_process'
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { filesIn } from '../files.mjs'
import { root } from '../root.mjs'

export const CONTENTS = 'stories/catalog/contents.js'

const COMMAND = 'dist/production/adapters/cli/index.js'
const STORY_FILE = /\.stories\.[jt]sx?$/
/** The ready-made elements, and any that are defined in or beside the story files. */
const SOURCE = /^(elements\/.*|stories\/[^/]*)\.[jt]sx?$/

const storyFiles = () => filesIn('stories', STORY_FILE)
const sources = () => [...new Set([...filesIn('elements', SOURCE), ...filesIn('stories', SOURCE), ...storyFiles()])]

async function readManifest() {
  const out = mkdtempSync(join(tmpdir(), 'elko-catalog-'))
  const file = join(out, 'custom-elements.json')
  const args = [COMMAND, 'manifest', ...sources(), '--out', out]
  const problems = await new Promise(resolve => execFile(process.execPath, args, { cwd: root }, (error, _, stderr) =>
    resolve(error ? (stderr.trim() || error.message).split('\n') : [])))
  const manifest = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : { modules: [] }
  rmSync(out, { recursive: true })
  return { manifest, problems }
}

let latest

/** Runs `elko manifest` again only after a source has changed. */
export function currentManifest() {
  const stamp = sources().map(file => `${file} ${statSync(join(root, file)).mtimeMs}`).join()
  if (latest?.stamp !== stamp) latest = { stamp, result: readManifest() }
  return latest.result
}

function loaderOf(file) {
  const name = file.slice('stories/'.length)
  const declarations = readFileSync(join(root, file), 'utf8')
    .matchAll(/^export (?:const|let|var|function) ([^\s(:=]+)/gm)
  const order = JSON.stringify([...declarations].map(match => match[1]))
  const path = JSON.stringify(`../${name}`)
  return `${JSON.stringify(name)}: async () => ({ __namedExportsOrder: ${order}, ...await import(${path}) })`
}

export async function contentsModule() {
  const { manifest, problems } = await currentManifest()
  return `export const manifest = ${JSON.stringify(manifest)}
export const manifestProblems = ${JSON.stringify(problems)}
export const storyFiles = { ${storyFiles().map(loaderOf).join(',\n')} }`
}
