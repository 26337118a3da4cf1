import { cpus } from 'node:os'
import { parseArgs } from 'node:util'
import { ensureInstalled } from '../scripts/install.mjs'
import { CONDITIONS, REPORTED } from './conditions.mjs'
import { SUITES } from './suites.mjs'
import { printTargets } from './targets.mjs'

const known = [...Object.keys(SUITES), 'large', 'size']
const USAGE = `Usage: npm run bench -- [suite…] [--condition C]… [--without contender]… [--only workload] [--rounds N] [--scale]
The suites are ${known.join(', ')}. The conditions are ${Object.keys(CONDITIONS).join(', ')}.`

function readArguments() {
  const options = {
    condition: { type: 'string', multiple: true, default: REPORTED },
    without: { type: 'string', multiple: true, default: [] },
    only: { type: 'string', default: '' },
    rounds: { type: 'string' },
    scale: { type: 'boolean' },
    help: { type: 'boolean' },
  }
  try {
    const parsed = parseArgs({ allowPositionals: true, options })
    const { rounds = '1', help } = parsed.values
    const unknown = parsed.positionals.find(name => !known.includes(name))
    if (unknown) throw Error(`There is no suite "${unknown}".`)
    const strange = parsed.values.condition.find(name => !Object.hasOwn(CONDITIONS, name))
    if (strange) throw Error(`There is no condition "${strange}".`)
    if (!/^[1-9]\d*$/.test(rounds)) throw Error(`--rounds needs a whole number above zero, not "${rounds}".`)
    if (!help) return parsed
    console.log(USAGE)
  } catch (error) {
    console.error(`${error.message}\n${USAGE}`)
    process.exitCode = 2
  }
  process.exit()
}

const { values, positionals } = readArguments()

for (const folder of ['.', 'bench']) ensureInstalled(folder)
// Imported only now, because they need what has just been installed and built.
;(await import('../scripts/build/ensure-built.mjs')).ensureBuilt()
const [{ measure }, { inBrowser, inNode }, { measureSizes }, { measureLarge }] = await Promise.all([
  import('./measure.mjs'),
  import('./runners.mjs'),
  import('./size/sizes.mjs'),
  import('./large/measure.mjs'),
])

console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`)
const options = { rounds: values.rounds && Number(values.rounds), scale: values.scale, conditions: values.condition, only: values.only }
const figures = {}
for (const name of positionals.length ? positionals : known) {
  if (name === 'large') {
    await measureLarge(options)
    continue
  }
  const suite = SUITES[name]
  const start = suite?.in === 'node' ? inNode : inBrowser
  const contenders = Object.entries(suite?.contenders ?? {}).filter(([contender]) => !values.without.includes(contender))
  figures[name] = await (suite ? start(Object.fromEntries(contenders), all => measure(name, suite, all, options)) : measureSizes())
}
printTargets(figures)
