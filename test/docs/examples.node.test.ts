import assert from 'node:assert/strict'
import { after, before, describe, it } from 'node:test'
import { examplesOf } from './examples.mjs'
import { pages } from './pages.mjs'
import { openWorkshop } from './workshop.mjs'

describe('the examples in the docs', () => {
  const examples = pages.flatMap(examplesOf)
  let workshop
  before(async () => { workshop = await openWorkshop(examples) })
  after(() => workshop?.close())

  it('are found', () => assert.ok(examples.some(({ title }) => title.startsWith('README.md'))))

  for (const example of examples) {
    it(`${example.title} type-checks and runs`, { timeout: 60_000 }, async () => {
      workshop.typeCheck(example)
      await workshop.run(example)
    })
  }
})
