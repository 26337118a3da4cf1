// `npm test` runs the quick checks, and `npm run test:slow` the rest.
import { ensureBuilt } from './build/ensure-built.mjs'
import { ensureInstalled } from './install.mjs'
import { node } from './run.mjs'

const WTR = 'node_modules/@web/test-runner/dist/bin.js'
const WITH_JSX = 'adapters,dom,element,elements,islands,lifecycle,server'
/** The engines differ in what they do with the DOM, and not in what they make of minified or compiled code. */
const ONE_ENGINE = { ELKO_BROWSERS: process.env.ELKO_BROWSERS?.split(',')[0] ?? 'chromium' }

const QUICK = [
  // Whoever names the engines gets the longest files too. Otherwise those run on the production build.
  ['Browser tests on the sources', [WTR], { ELKO_BUILD: 'source', ELKO_QUICK: process.env.ELKO_BROWSERS ? '' : '1' }],
  ['Quick Node tests', ['scripts/test-node.mjs', '--quick']],
]
const SLOW = [
  [
    'Browser tests with the compiler',
    [WTR, '--files', `test/{${WITH_JSX}}/**/!(*.node).test.tsx`],
    { ELKO_BUILD: 'source', ELKO_COMPILER: '1', ...ONE_ENGINE },
  ],
  [
    'The view and element tests under slim',
    [WTR, '--files', 'test/{dom,element}/**/!(*.node).test.tsx'],
    { ELKO_BUILD: 'source', ELKO_COMPILER: 'slim', ...ONE_ENGINE },
  ],
  ['Slow Node tests', ['scripts/test-node.mjs', '--slow']],
  ['Browser tests on the production build', [WTR], { ELKO_BUILD: 'production', ...ONE_ENGINE }],
  ['Real projects', ['scripts/test-projects.mjs']],
  ['Storybook', ['scripts/test-storybook.mjs']],
]

// The host frameworks and the site have packages of their own, so that installing elko from git does not fetch them.
for (const folder of ['.', 'test/hosts', 'test/hosts/react-18']) ensureInstalled(folder)
if (process.argv.includes('--slow')) ensureInstalled('website')
// Some browser tests load dist/browser.
ensureBuilt()
const failed = []
for (const [title, args, env] of process.argv.includes('--slow') ? SLOW : QUICK) {
  const start = Date.now()
  console.log(`\n== ${title}\n`)
  if (!node(args, env)) failed.push(title)
  console.log(`\n== ${title}: ${Math.round((Date.now() - start) / 1000)} s`)
}
console.log(failed.length ? `\nFailed: ${failed.join('; ')}` : '\nAll tests passed.')
process.exitCode = failed.length ? 1 : 0
