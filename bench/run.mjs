import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { ensureInstalled } from '../scripts/install.mjs'
import { SUITES } from './suites.mjs'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '9' }, 'no-scale': { type: 'boolean' } },
})
const known = [...Object.keys(SUITES), 'size']
const unknown = positionals.find(name => !known.includes(name))
if (unknown) throw Error(`There is no suite "${unknown}". Choose from: ${known.join(', ')}.`)

for (const folder of ['.', 'bench']) ensureInstalled(folder)
// Imported only now, because they need what has just been installed and built.
;(await import('../scripts/build/ensure-built.mjs')).ensureBuilt()
const [{ measure }, { inBrowser, inNode }, { printSizes }] = await Promise.all([
  import('./measure.mjs'),
  import('./runners.mjs'),
  import('./size/sizes.mjs'),
])

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`)
for (const name of positionals.length ? positionals : known) {
  const suite = SUITES[name]
  const options = { rounds: Number(values.rounds), scale: !values['no-scale'] }
  if (suite)
    await (suite.in === 'node' ? inNode : inBrowser)(suite.contenders, started =>
      measure(name, suite, started, options),
    )
  else await printSizes()
}
