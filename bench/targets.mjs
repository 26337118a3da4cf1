import { REPORTED } from './conditions.mjs'

/** Each is [suite, workload if it is for one alone, our contender, the peer, the highest ratio that meets it]. */
const TIMES = [
  ['table', '', 'elko compiled', 'Solid', 0.9],
  ['table', 'create 1,000', 'elko compiled', 'Solid', 1.1],
  ['table', 'create 1,000', 'elko', 'Lit', 1],
  ['data-bind', '', 'elko', 'Knockout', 0.4],
  ['elements', '', 'elko', 'Lit', 0.95],
  ['hydration', '', 'elko hydrating', 'elko afresh', 1],
  ['graph', '', 'elko', 'alien-signals', 1.4],
  ['server', '', 'elko', '@lit-labs/ssr', 0.22],
  ['server-rows', '', 'elko compiled', 'preact-render-to-string', 1],
]

/** The same, with the name of a figure in place of the workload. */
const TARGETS = [
  ...TIMES.flatMap(([suite, work, ...rest]) => REPORTED.map(when => [suite, work ? `${when}, ${work}` : when, ...rest])),
  ['table', 'heap', 'elko', 'Lit', 1],
  ['elements', 'heap', 'elko', 'Lit', 1.2],
  ['size', 'the counter', 'elko, slim', 'Lit', 1.2],
  ['size', 'the counter', 'elko, slim, no server', 'Lit', 1],
  ['size', 'the to-do widget', 'elko, slim', 'Lit', 1.3],
  ['size', 'dist/ko.js', 'elko', 'Knockout', 1.3],
]

const wereMeasured = (byContender, [ours, peer]) => byContender?.[ours] && byContender[peer]

/** `figures` is by suite, then by figure, then by contender. A miss fails nothing, because timings are noisy. */
export function printTargets(figures) {
  const rows = TARGETS.filter(([suite, figure, ...pair]) => wereMeasured(figures[suite]?.[figure], pair)).map(([suite, figure, ours, peer, target]) => {
    const ratio = figures[suite][figure][ours] / figures[suite][figure][peer]
    return [`${suite}, ${figure}: ${ours} over ${peer}`, { ratio: +ratio.toFixed(3), target, met: ratio <= target }]
  })
  if (!rows.length) return
  console.log('\ntargets')
  console.table(Object.fromEntries(rows))
}
