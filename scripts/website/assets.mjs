import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../root.mjs'
import { bundle, bundleFile } from './bundle.mjs'
import { buildLibrary } from './library.mjs'
import { readDoc } from './pages.mjs'

async function playground() {
  // The frame's document has this on its first line, so its texts may hold no real line break.
  const oneLine = { format: 'iife', supported: { 'template-literal': false } }
  const frame = await bundleFile('playground/frame/main.ts', oneLine)
  return bundleFile('playground/main.tsx', { define: { FRAME_SCRIPT: JSON.stringify(frame.trim()) } })
}

/** The README's first example, which the home page runs. */
async function demo() {
  const stdin = { contents: readDoc('README.md').examples[0].code, loader: 'tsx', resolveDir: root }
  const { outputFiles } = await bundle({ stdin, minify: true })
  return outputFiles[0].text
}

/** By its path on the site, a function that makes each script and style sheet. */
export const assets = new Map([
  ['assets/logo.svg', () => readFileSync(join(root, 'stories/catalog/logo.svg'))],
  ['assets/site.css', () => bundleFile('styles/site.css')],
  ['assets/early.js', () => bundleFile('browser/early.ts', { format: 'iife' })],
  ['assets/site.js', () => bundleFile('browser/main.ts')],
  ['assets/demo.js', demo],
  ['assets/playground.js', playground],
  ['assets/compiler.js', () => bundleFile('playground/compiler/worker.ts', { format: 'iife' })],
  ['assets/library.json', async () => JSON.stringify(await buildLibrary())],
])
