import { rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { ensureBuilt } from './build/ensure-built.mjs'
import { ensureInstalled } from './install.mjs'
import { root } from './root.mjs'

const { values } = parseArgs({ options: { out: { type: 'string' } } })
const out = values.out ? resolve(values.out) : join(root, 'site')
if (out === resolve(root)) throw new Error('--out cannot be the repository: the site would overwrite the stories.')

ensureInstalled()
ensureInstalled('website')
ensureBuilt()
// Only our own folder is emptied: one that is named may hold other things.
if (!values.out) rmSync(out, { recursive: true, force: true })

// Imported only now, because they need the dependencies and the build.
const { writeCatalog } = await import('./catalog/site.mjs')
const { writeWebsite } = await import('./website/write.mjs')
await Promise.all([writeCatalog(out), writeWebsite(out)])
console.log(`The site is in ${out}`)
