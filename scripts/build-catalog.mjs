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
ensureBuilt()
// Only our own folder is emptied: one that is named may hold other things.
if (!values.out) rmSync(out, { recursive: true, force: true })

// Imported only now, because it needs the dependencies and the build.
const { writeSite } = await import('./catalog/site.mjs')
await writeSite(out)
console.log(`The catalog is in ${out}`)
