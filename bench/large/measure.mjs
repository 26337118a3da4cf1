import { whileOpen } from '../conditions.mjs'
import { inBrowser } from '../runners.mjs'
import { median } from '../statistics.mjs'

/** In milliseconds. */
const LONGEST_ALLOWED = 200

/** The ready-made elements on a great deal of data. Each sample has a fresh page, as a user's first sort does. */
export function measureLarge({ rounds = 1, only }) {
  return inBrowser({ page: ['large/work.mjs'] }, async ({ page: open }) => {
    const table = {}
    for (const name of await whileOpen(open, ({ names }) => names.filter(each => each.includes(only)))) {
      const samples = { elko: [], plain: [] }
      for (let round = 0; round < rounds; round++) {
        for (const [way, list] of Object.entries(samples)) {
          list.push(await whileOpen(open, page => page.run(name, { way })))
        }
        const isAgreed = samples.elko[round].result === samples.plain[round].result
        if (!isAgreed) throw Error(`The contenders disagree on "${name}".`)
      }
      const [total, plainTotal] = Object.values(samples).map(list => median(list.map(times => times.total)))
      const [longest, plainLongest] = Object.values(samples).map(list => Math.max(...list.map(times => times.longest)))
      table[name] = {
        'longest task, ms': Math.round(longest),
        [`under ${LONGEST_ALLOWED}`]: longest <= LONGEST_ALLOWED,
        'longest ÷ plain': +(longest / plainLongest).toFixed(2),
        'in all, ms': Math.round(total),
        'in all ÷ plain': +(total / plainTotal).toFixed(2),
      }
    }
    console.log('\nlarge: the longest task of any round, and the median time until the result is painted')
    console.table(table)
  })
}
