import { geometricMean, median } from './statistics.mjs'

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))
const filterEntries = (object, test) => Object.fromEntries(Object.entries(object).filter(test))
/** A server's code runs for days, and a page's for moments. */
const WARM_UPS = { node: 20, browser: 3 }
const SCALED_ROUNDS = { node: 7, browser: 3 }
const rounded = value => +value.toFixed(2)

/** By contender, the median of each kind of time. The contenders take turns, and who goes first rotates. */
async function medians(contenders, work, size, warmUps, rounds) {
  const samples = mapValues(filterEntries(contenders, ([, { names }]) => names.includes(work)), () => [])
  const names = Object.keys(samples)
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const name of [...names.slice(round % names.length), ...names.slice(0, round % names.length)]) {
      samples[name].push(await contenders[name].run(work, size))
    }
    if (new Set(names.map(name => samples[name][round].checksum)).size > 1)
      throw Error(`The contenders disagree on "${work}".`)
  }
  return mapValues(samples, list =>
    mapValues(list[0], (_, kind) => median(list.slice(warmUps).map(sample => sample[kind]))),
  )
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
async function printGrowth(title, suite, contenders, results) {
  const scaled = filterEntries(contenders, ([name], index) => !index || name.startsWith('elko'))
  const growth = {}
  for (const work of Object.keys(results).filter(name => !suite.unscaled?.includes(name))) {
    const times = await medians(scaled, work, 10, 1, SCALED_ROUNDS[suite.in])
    growth[work] = mapValues(times, ({ script }, name) => +(script / results[work][name].script).toFixed(1))
  }
  print(`${title}: script time at ten times the size, over that at the usual size`, growth)
}

/** Returns each contender's bytes at the usual size. */
async function printHeap(title, contenders, scale) {
  const heap = {}
  for (const [name, contender] of Object.entries(contenders)) {
    const bytesEach = async count => {
      const empty = await contender.heap(0)
      return Math.round(((await contender.heap(count)) - empty) / count)
    }
    heap[name] = { 'of 2,000': await bytesEach(2000), ...(scale && { 'of 20,000': await bytesEach(20_000) }) }
  }
  print(title, heap)
  return mapValues(heap, row => row['of 2,000'])
}

/** Prints a suite's tables, and returns its `script` and `heap` figures by contender. */
export async function measure(title, suite, contenders, { rounds = suite.rounds, scale }) {
  const { names } = Object.values(contenders)[0]
  const results = {}
  for (const work of names) results[work] = await medians(contenders, work, 1, WARM_UPS[suite.in], rounds)
  const script = printRatios(`${title}: script time`, results, 'script')
  if (suite.in === 'browser') printRatios(`${title}: script and layout`, results, 'withLayout')
  if (scale) await printGrowth(title, suite, contenders, results)
  const heap = suite.heapOf && (await printHeap(`${title}: bytes of heap for ${suite.heapOf}`, contenders, scale))
  return { script, heap }
}
