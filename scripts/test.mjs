import { ensureBuilt } from './build/ensure-built.mjs'
import { ensureInstalled } from './install.mjs'
import { node } from './run.mjs'

const WTR = 'node_modules/@web/test-runner/dist/bin.js'
const WITH_JSX = 'adapters,dom,element,elements,islands,lifecycle,server'

const steps = [
  ['Browser tests on the sources', [WTR], { ELKO_BUILD: 'source' }],
  [
    'Browser tests with the compiler',
    [WTR, '--files', `test/{${WITH_JSX}}/!(*.node).test.tsx`],
    { ELKO_BUILD: 'source', ELKO_COMPILER: '1' },
  ],
  ['Node tests', ['scripts/test-node.mjs']],
  ['Browser tests on the production build', [WTR], { ELKO_BUILD: 'production' }],
]

// The host frameworks have packages of their own, so that installing elko from git does not fetch them.
for (const folder of ['.', 'test/hosts', 'test/hosts/react-18']) ensureInstalled(folder)
// Some browser tests load dist/browser.
ensureBuilt()
const failed = []
for (const [title, args, env] of steps) {
  console.log(`\n== ${title}\n`)
  if (!node(args, env)) failed.push(title)
}
console.log(failed.length ? `\nFailed: ${failed.join('; ')}` : '\nAll tests passed.')
process.exitCode = failed.length ? 1 : 0
