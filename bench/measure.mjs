import { CONDITIONS, whileOpen } from './conditions.mjs'
import { geometricMean, median } from './statistics.mjs'

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))
const filterEntries = (object, test) => Object.fromEntries(Object.entries(object).filter(test))
const SCALED_ROUNDS = { node: 7, browser: 3 }
const rounded = value => +value.toFixed(2)

/** By contender, the median of each kind of time. The contenders take turns, and who goes first rotates. */
async function medians(sample, names, work, size, rounds) {
  const samples = Object.fromEntries(names.map(name => [name, []]))
  for (let round = 0; round < rounds; round++) {
    const checksums = new Set()
    for (const name of [...names.slice(round % names.length), ...names.slice(0, round % names.length)]) {
      const times = await sample(name, work, size)
      if (!times) continue
      samples[name].push(times)
      checksums.add(times.checksum)
    }
    if (checksums.size > 1) throw Error(`The contenders disagree on "${work}".`)
  }
  const taken = filterEntries(samples, ([, list]) => list.length)
  return mapValues(taken, list => mapValues(list[0], (_, kind) => median(list.map(times => times[kind]))))
}

function print(title, table) {
  console.log(`\n${title}`)
  console.table(table)
}

/** Returns each contender's geometric mean, over the workloads that it ran. */
function printRatios(title, results, kind) {
  const ratios = mapValues(results, row => mapValues(row, times => times[kind] / Object.values(row)[0][kind]))
  const rows = Object.values(ratios)
  const means = mapValues(rows[0], (_, name) => geometricMean(rows.flatMap(row => row[name] ?? [])))
  const table = mapValues(ratios, (row, work) => ({
    ...mapValues(row, rounded),
    'first, in ms': rounded(Object.values(results[work])[0][kind]),
  }))
  if (rows.length > 1) table['geometric mean'] = mapValues(means, rounded)
  print(title, table)
  return means
}

/** The first peer runs too: what slows both alike, such as a full cache, is the machine's doing. */
async function printGrowth(title, suite, sample, names, results) {
  const scaled = names.filter((name, index) => !index || name.startsWith('elko'))
  const growth = {}
  for (const work of Object.keys(results).filter(name => !suite.unscaled?.includes(name))) {
    const times = await medians(sample, scaled, work, 10, SCALED_ROUNDS[suite.in])
    growth[work] = mapValues(times, ({ script }, name) => +(script / results[work][name].script).toFixed(1))
  }
  print(`${title}: script time at ten times the size, over that at the usual size`, growth)
}

/** Returns each contender's bytes at the usual size. */
async function printHeap(title, openers, scale) {
  const heap = {}
  for (const [name, open] of Object.entries(openers)) {
    heap[name] = await whileOpen(open, async contender => {
      const bytesEach = async count => {
        // Once beforehand, so that compiled code is not counted.
        await contender.heap(count)
        const empty = await contender.heap(0)
        return Math.round(((await contender.heap(count)) - empty) / count)
      }
      return { 'of 2,000': await bytesEach(2000), ...(scale && { 'of 20,000': await bytesEach(20_000) }) }
    })
  }
  print(title, heap)
  return mapValues(heap, row => row['of 2,000'])
}

/** Prints a suite's tables. Returns figures by contender: for each condition, for each workload in it, and the `heap`. */
export async function measure(suiteName, suite, openers, { rounds, scale, conditions, only }) {
  const names = Object.keys(openers)
  const works = await whileOpen(openers[names[0]], contender => contender.names.filter(work => work.includes(only)))
  const figures = {}
  for (const condition of works.length ? conditions : []) {
    const title = `${suiteName}, ${condition}`
    await CONDITIONS[condition](openers, suite, async sample => {
      const results = {}
      for (const work of works) {
        results[work] = await medians(sample, names, work, 1, rounds ?? suite.rounds[condition] ?? suite.rounds.warm)
        figures[`${condition}, ${work}`] = mapValues(results[work], ({ script }) => script)
      }
      const means = printRatios(`${title}: script time`, results, 'script')
      if (!only) figures[condition] = means
      if (suite.in === 'browser') printRatios(`${title}: script and layout`, results, 'withLayout')
      if (scale && condition === 'warm') await printGrowth(title, suite, sample, names, results)
    })
  }
  if (suite.heapOf) figures.heap = await printHeap(`${suiteName}: bytes of heap for ${suite.heapOf}`, openers, scale)
  return figures
}
