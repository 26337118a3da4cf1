import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { examplesOf } from '../../test/docs/examples.mjs'
import { filesIn } from '../files.mjs'
import { root } from '../root.mjs'
import { bundleFile } from './bundle.mjs'

const PLUGIN_LIST = 'website/plugins.jsonl'

let rendererCount = 0

function read(path) {
  const file = join(root, path)
  if (!existsSync(file)) return undefined
  return statSync(file).isDirectory() ? readdirSync(file) : readFileSync(file, 'utf8')
}

export function readDoc(path) {
  const page = { path, text: read(path) }
  return { ...page, examples: examplesOf(page) }
}

const docPaths = () => ['README.md', ...filesIn('docs', /\.md$/)]

/** The files whose change changes the site, besides elko itself. */
export function siteSources() {
  const code = ['browser', 'pages', 'playground', 'styles'].flatMap(folder => filesIn(`website/${folder}`, /\.\w+$/))
  return ['README.md', 'llms.txt', PLUGIN_LIST, ...filesIn('docs', /\.\w+$/), ...code]
}

/** website/pages, bundled on the spot, because Node cannot import its source. */
export async function importRenderer() {
  const file = join(root, `.tmp/pages-${process.pid}-${++rendererCount}.mjs`)
  mkdirSync(join(root, '.tmp'), { recursive: true })
  writeFileSync(file, await bundleFile('pages/index.tsx', { platform: 'node', minify: false }))
  try {
    return await import(pathToFileURL(file).href)
  } finally {
    rmSync(file)
  }
}

/** The content of each page, and of each file that they link to, by its path on the site. */
export async function buildPages() {
  const { renderPages } = await importRenderer()
  const { files, copies } = await renderPages({ docs: docPaths().map(readDoc), pluginList: read(PLUGIN_LIST), read })
  // llms.txt sends its reader to the Markdown.
  for (const path of ['llms.txt', ...filesIn('docs', /\.md$/), ...copies]) {
    if (existsSync(join(root, path))) files.set(path, readFileSync(join(root, path)))
  }
  return files
}
