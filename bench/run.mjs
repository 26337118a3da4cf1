import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { ensureInstalled } from '../scripts/install.mjs'
import { SUITES } from './suites.mjs'
import { printTargets } from './targets.mjs'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string' }, 'no-scale': { type: 'boolean' } },
})
const known = [...Object.keys(SUITES), 'size']
const unknown = positionals.find(name => !known.includes(name))
if (unknown) throw Error(`There is no suite "${unknown}". Choose from: ${known.join(', ')}.`)
if (values.rounds !== undefined && !/^[1-9]\d*$/.test(values.rounds))
  throw Error(`--rounds needs a whole number above zero, not "${values.rounds}".`)

for (const folder of ['.', 'bench']) ensureInstalled(folder)
// Imported only now, because they need what has just been installed and built.
;(await import('../scripts/build/ensure-built.mjs')).ensureBuilt()
const [{ measure }, { inBrowser, inNode }, { measureSizes }] = await Promise.all([
  import('./measure.mjs'),
  import('./runners.mjs'),
  import('./size/sizes.mjs'),
])

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`)
const options = { rounds: values.rounds && Number(values.rounds), scale: !values['no-scale'] }
const figures = {}
for (const name of positionals.length ? positionals : known) {
  const suite = SUITES[name]
  const start = suite?.in === 'node' ? inNode : inBrowser
  figures[name] = await (suite ? start(suite.contenders, all => measure(name, suite, all, options)) : measureSizes())
}
printTargets(figures)
