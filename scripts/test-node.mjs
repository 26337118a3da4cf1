import { filesIn } from './files.mjs'
import { node } from './run.mjs'

/** These take a few seconds in all. */
const QUICK = /^test\/server\/(text|page|loading)\./

const args = process.argv.slice(2)
const options = args.filter(arg => /^--(?!quick$|slow$)/.test(arg))
const parts = args.filter(arg => !arg.startsWith('--')).map(arg => arg.replaceAll('\\', '/'))

// Node 20 takes no globs, and npm expands none on Windows.
const files = filesIn('test', /\.node\.test\.tsx?$/)
  .filter(file => !args.includes(QUICK.test(file) ? '--slow' : '--quick'))
  .filter(file => !parts.length || parts.some(part => file.includes(part)))
if (!files.length) throw new Error(`No Node test has ${parts.join(' or ')} in its path.`)

const passed = node([
  '--conditions=elko-source',
  '--import=./test/support/register.mjs',
  '--enable-source-maps',
  '--expose-gc',
  '--test',
  // Several of the files use dist, and may rebuild it.
  '--test-concurrency=1',
  '--test-reporter=spec',
  ...options,
  ...files,
])
process.exitCode = passed ? 0 : 1
