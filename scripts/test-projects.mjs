// Apart from `npm test`, because each project installs and runs a whole toolchain.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { ensureInstalled } from './install.mjs'
import { root } from './root.mjs'
import { node } from './run.mjs'

const parts = process.argv.slice(2)
const checks = readdirSync(join(root, 'test/projects'))
  .filter(file => file.endsWith('.check.mjs') && (!parts.length || parts.some(part => file.includes(part))))
  .map(file => `test/projects/${file}`)
if (!checks.length) throw new Error(`No project's check has ${parts.join(' or ')} in its name.`)

ensureInstalled()
process.exitCode = node(['--test', '--test-concurrency=1', '--test-reporter=spec', ...checks]) ? 0 : 1
