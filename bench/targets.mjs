/** Each is [suite, figure, our contender, the peer, the highest ratio that meets it]. */
const TARGETS = [
  ['table', 'script', 'elko', 'Lit', 0.6],
  ['table', 'script', 'elko compiled', 'Solid', 0.9],
  ['table', 'heap', 'elko', 'Lit', 1],
  ['data-bind', 'script', 'elko', 'Knockout', 0.4],
  ['elements', 'script', 'elko', 'Lit', 0.95],
  ['elements', 'heap', 'elko', 'Lit', 1.2],
  ['graph', 'script', 'elko', 'alien-signals', 1.45],
  ['server', 'script', 'elko', '@lit-labs/ssr', 0.25],
  ['size', 'the counter', 'elko, slim', 'Lit', 1.2],
  ['size', 'the counter', 'elko, slim, no server', 'Lit', 1],
  ['size', 'the to-do widget', 'elko, slim', 'Lit', 1.3],
  ['size', 'dist/ko.js', 'elko', 'Knockout', 1.3],
]

/** `figures` is by suite, then by figure, then by contender. A miss fails nothing, because timings are noisy. */
export function printTargets(figures) {
  const rows = TARGETS.filter(([suite]) => figures[suite]).map(([suite, figure, ours, peer, target]) => {
    const ratio = figures[suite][figure][ours] / figures[suite][figure][peer]
    return [`${suite}, ${figure}: ${ours} over ${peer}`, { ratio: +ratio.toFixed(3), target, met: ratio <= target }]
  })
  if (!rows.length) return
  console.log('\ntargets')
  console.table(Object.fromEntries(rows))
}
