// A host's unit tests, in the DOMs that test runners use.
import assert from 'node:assert/strict'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { before, it } from 'node:test'
import { root } from '../../scripts/root.mjs'
import { node } from '../support/processes.mjs'
import { prepareProject } from './prepare.mjs'

const VITEST = ['node_modules/vitest/vitest.mjs', 'run', '--reporter=json', '--environment']
const JEST = ['node_modules/jest/bin/jest.js', '--json', '--runInBand', '--env']
const RUNS = {
  'Vitest in jsdom': [...VITEST, 'jsdom'],
  'Vitest in happy-dom': [...VITEST, 'happy-dom'],
  'Jest in jsdom': [...JEST, 'jsdom'],
  'Jest in happy-dom': [...JEST, '@happy-dom/jest-environment'],
}

let project
before(() => void (project = prepareProject('unit-tests')))

for (const [title, args] of Object.entries(RUNS)) {
  it(title, () => {
    const { numPassedTests, numTotalTests } = JSON.parse(node(args, project))
    assert.deepEqual([numPassedTests, numTotalTests], [16, 16])
  })
}

it('the docs show the Jest configuration that is tested', () => {
  assert.ok(readFileSync(join(root, 'docs/testing.md'), 'utf8').includes(readFileSync(join(project, 'jest.config.js'), 'utf8')))
})
