// Makes the module that tells our own catalog of the project, the story files and the manifest.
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

/** The addresses start from stories/catalog. */
const PROJECT = {
  name: 'elko',
  headline: 'Write it once. Use it anywhere.',
  description: 'Observables and JSX, shipped as standard custom elements.',
  logo: 'logo.svg',
  examples: [
    { url: '../embed/', name: 'Plain embed', description: 'One script tag, no build, and a strict security policy.' },
    { url: '../shell/', name: 'Shell', description: 'Micro-frontends, each with its own copy of elko.' },
    { url: '../islands/', name: 'Islands', description: 'Rendered on a server, and woken when it is needed.' },
    { url: '../knockout/', name: 'Knockout', description: 'A data-bind page, and its component as an element.' },
  ],
}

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

export async function contentsModule({ home = '../../' } = {}) {
  // Only now, because it is built.
  const { storyLoader } = await import('../../dist/production/adapters/catalog/stories.js')
  const { manifest, problems } = await currentManifest()
  const loaders = storyFiles().map(file => {
    const name = file.slice('stories/'.length)
    return storyLoader(name, join(root, file), `../${name}`)
  })
  return `export const project = ${JSON.stringify({ ...PROJECT, home })}
export const manifest = ${JSON.stringify(manifest)}
export const knownProblems = ${JSON.stringify(problems)}
export const storyFiles = { ${loaders.join(',\n')} }`
}
