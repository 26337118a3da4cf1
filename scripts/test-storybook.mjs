// Apart from `npm test`, because Storybook is a large install.
import { ensureInstalled } from './install.mjs'
import { node } from './run.mjs'

for (const folder of ['.', 'test/storybook']) ensureInstalled(folder)
process.exitCode = node(['--test', '--test-reporter=spec', 'test/storybook/stories.check.mjs']) ? 0 : 1
