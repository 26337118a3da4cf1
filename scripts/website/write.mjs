import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { assets } from './assets.mjs'
import { buildPages } from './pages.mjs'

/** Writes the home page, the docs, the playground and the plugin directory. */
export async function writeWebsite(out) {
  const madeAssets = Promise.all([...assets].map(async ([path, make]) => [path, await make()]))
  const [pages, others] = await Promise.all([buildPages(), madeAssets])
  for (const [path, content] of [...pages, ...others]) {
    mkdirSync(dirname(join(out, path)), { recursive: true })
    writeFileSync(join(out, path), content)
  }
}
