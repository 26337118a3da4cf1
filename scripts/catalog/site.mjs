// Writes the catalog and the example pages as static files. The folders mirror the repository's, so that the
// pages' relative addresses hold.
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, posix } from 'node:path'
import { renderToStream } from 'elko/server'
import { build } from 'esbuild'
import { FOLDERS, Page } from '../../stories/islands/page.mjs'
import { filesIn } from '../files.mjs'
import { root } from '../root.mjs'
import { bundleAlone } from '../serve/bundles.mjs'
import { contentsModule, currentManifest } from './contents.mjs'

const ROOTED_ADDRESS = /(?<=\b(?:src|href)=")\/((?:stories|dist)\/[^"]*)/g
const SCRIPT_ADDRESS = /(?<=<script [^>]*src=")([^"]+)\.tsx?(?=")/g

function write(file, content) {
  mkdirSync(dirname(file), { recursive: true })
  writeFileSync(file, content)
}

const contentsPlugin = {
  name: 'contents',
  setup({ onResolve, onLoad }) {
    const resolveDir = join(root, 'stories/catalog')
    onResolve({ filter: /^\.\/contents\.js$/ }, args =>
      args.resolveDir === resolveDir ? { path: 'contents', namespace: 'catalog' } : undefined)
    onLoad({ filter: /./, namespace: 'catalog' }, async () => ({ contents: await contentsModule(), resolveDir }))
  },
}

function bundleCatalog(out) {
  return build({
    entryPoints: [join(root, 'stories/catalog/main.tsx')],
    outdir: join(out, 'stories/catalog'),
    bundle: true,
    splitting: true,
    // A story's functions are shown in its markup, so they keep their names and their layout.
    minify: false,
    format: 'esm',
    target: 'es2022',
    plugins: [contentsPlugin],
    logLevel: 'error',
  })
}

/** A static host would not serve a .tsx file as JavaScript, so the names change too. */
async function bundleScript(file, out) {
  const code = await bundleAlone(join(root, file), 'production')
  write(join(out, file.replace(/\.tsx?$/, '.js')), code.replace(/\.bundle\.tsx?(?=")/g, '.bundle.js'))
}

async function writePage(file, out) {
  const folder = posix.dirname(file)
  // The site may not be at the root of its host.
  const html = readFileSync(join(root, file), 'utf8').replace(ROOTED_ADDRESS, (_, path) => posix.relative(folder, path))
  const compiled = html.replace(SCRIPT_ADDRESS, '$1.js')
  write(join(out, file), compiled)
  // The catalog's script is bundled with its stories.
  if (file === 'stories/index.html') return
  for (const [address] of html.matchAll(SCRIPT_ADDRESS)) await bundleScript(posix.join(folder, address), out)
}

async function writeIslands(folder) {
  write(join(folder, 'index.html'), await new Response(renderToStream(Page)).text())
  for (const [name, source] of Object.entries(FOLDERS)) cpSync(source, join(folder, name), { recursive: true })
}

export async function writeCatalog(out) {
  const { problems } = await currentManifest()
  if (problems.length) throw new Error(`The manifest is incomplete:\n${problems.join('\n')}`)
  await bundleCatalog(out)
  for (const file of filesIn('stories', /\.\w+$/)) {
    if (file.endsWith('.html')) await writePage(file, out)
    else if (/\.bundle\.tsx?$/.test(file)) await bundleScript(file, out)
    else if (!/\.(tsx?|mjs)$/.test(file)) cpSync(join(root, file), join(out, file))
  }
  await writeIslands(join(out, 'stories/islands'))
  cpSync(join(root, 'dist/browser'), join(out, 'dist/browser'), { recursive: true })
}
