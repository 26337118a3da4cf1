import assert from 'node:assert/strict'
import { before, describe, it } from 'node:test'
import { ensureBuilt } from '../../scripts/build/ensure-built.mjs'
import { entries } from '../../scripts/build/entries.mjs'
import { BUDGETS, TOOLS, sizeOf } from '../../scripts/size/budgets.mjs'

describe('byte budgets', () => {
  before(ensureBuilt)

  it('cover every entry point that a browser may load', () => {
    assert.deepEqual(entries.map(({ name }) => name).filter((name) => !(name in BUDGETS) && !TOOLS.includes(name)), [])
  })

  for (const [name, budget] of Object.entries(BUDGETS)) {
    it(`${name} is within ${budget}`, async () => {
      const size = await sizeOf(name)
      assert.ok(size <= budget, `${name} is ${size} bytes gzipped`)
    })
  }
})
