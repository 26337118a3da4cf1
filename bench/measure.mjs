import { geometricMean, median } from './statistics.mjs'

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]))
/** A server's code runs for days, and a page's for moments. */
const WARM_UPS = { node: 20, browser: 3 }
const rounded = value => +value.toFixed(2)

/** By contender, the median of each kind of time. The contenders take turns, and who goes first rotates. */
async function medians(contenders, work, size, warmUps, rounds) {
  const names = Object.keys(contenders)
  const samples = mapValues(contenders, () => [])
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

function printRatios(title, results, kind) {
  const ratios = mapValues(results, row => mapValues(row, times => times[kind] / Object.values(row)[0][kind]))
  const rows = Object.values(ratios)
  const table = mapValues(ratios, (row, work) => ({
    ...mapValues(row, rounded),
    'first, in ms': rounded(Object.values(results[work])[0][kind]),
  }))
  if (rows.length > 1)
    table['geometric mean'] = mapValues(rows[0], (_, name) => rounded(geometricMean(rows.map(row => row[name]))))
  console.log(`\n${title}`)
  console.table(table)
}

export async function measure(title, suite, contenders, { rounds, scale }) {
  const { names } = Object.values(contenders)[0]
  const results = {}
  for (const work of names) results[work] = await medians(contenders, work, 1, WARM_UPS[suite.in], rounds)
  printRatios(`${title}: script time`, results, 'script')
  if (suite.in === 'browser') printRatios(`${title}: script and layout`, results, 'withLayout')

  if (scale) {
    const ours = Object.fromEntries(Object.entries(contenders).filter(([name]) => name.startsWith('elko')))
    const growth = {}
    for (const work of names.filter(name => !suite.unscaled?.includes(name))) {
      growth[work] = mapValues(await medians(ours, work, 10, 1, 3), ({ script }, name) =>
        rounded(script / results[work][name].script),
      )
    }
    console.log(`\n${title}: script time at ten times the size, over that at the usual size`)
    console.table(growth)
  }

  if (suite.heapOf) {
    const heap = {}
    for (const [name, contender] of Object.entries(contenders)) {
      const bytesEach = async count => {
        const empty = await contender.heap(0)
        return Math.round(((await contender.heap(count)) - empty) / count)
      }
      heap[name] = { 'of 2,000': await bytesEach(2000), ...(scale && { 'of 20,000': await bytesEach(20_000) }) }
    }
    console.log(`\n${title}: bytes of heap for ${suite.heapOf}`)
    console.table(heap)
  }
}
