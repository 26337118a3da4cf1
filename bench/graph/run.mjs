import { geometricMean, median } from '../statistics.mjs'
import { libraries } from './libraries.mjs'

const [WARM_UPS, ROUNDS, BASELINE] = [5, 15, 'alien-signals']
const names = Object.keys(libraries)
// A copy of the workloads for each library, so that none runs code that the engine has shaped for another.
const copies = Object.fromEntries(await Promise.all(
  names.map(async (name) => [name, (await import(`./workloads.mjs?${name}`)).workloads]),
))

const table = {}
for (const workload of Object.keys(copies[BASELINE])) {
  const samples = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = -WARM_UPS; round < ROUNDS; round++) {
    const checksums = names.map((name) => {
      const run = copies[name][workload](libraries[name], 1)
      const start = performance.now()
      const checksum = run()
      if (round >= 0) samples[name].push(performance.now() - start)
      return checksum
    })
    if (new Set(checksums).size > 1) throw Error(`The libraries disagree on "${workload}": ${checksums}`)
  }
  table[workload] = Object.fromEntries(names.map((name) => [name, +(median(samples[name]) / median(samples[BASELINE])).toFixed(2)]))
}
const rows = Object.values(table)
table['geometric mean'] = Object.fromEntries(names.map((name) => [name, +geometricMean(rows.map((row) => row[name])).toFixed(2)]))
console.table(table)
