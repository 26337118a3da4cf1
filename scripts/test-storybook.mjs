// Apart from `npm test`, because Storybook and its Vite are a large install.
import { ensureInstalled } from './install.mjs'
import { node } from './run.mjs'

for (const folder of ['.', 'test/storybook']) ensureInstalled(folder)
const checks = ['test/storybook/stories.check.mjs', 'test/storybook/vite.check.mjs']
process.exitCode = node(['--test', '--test-concurrency=1', '--test-reporter=spec', ...checks]) ? 0 : 1
