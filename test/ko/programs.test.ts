import ours from 'elko/ko'
import fc from 'fast-check'
import knockout from 'knockout'
import { expectEqualLogs, logOf } from './differential.js'
import { program } from './programs/arbitraries.js'
import { scenarioOf } from './programs/run.js'

/** The programs mean to throw only "risky". Knockout also fails when it runs a binding that is being removed. */
const KNOCKOUT_FAULT = /^\["threw","(?!risky)/

describe('generated programs', () => {
  it('show the page, the model and the errors that Knockout does, after each step', function () {
    this.timeout(20_000 * ELKO_SCALE)
    const agree = (generated) => {
      const [expected, actual] = [knockout, ours].map((ko) => logOf(ko, scenarioOf(generated)))
      const end = expected.length > 1 && KNOCKOUT_FAULT.test(expected.at(-1)) ? expected.length - 1 : undefined
      expectEqualLogs(expected.slice(0, end), actual.slice(0, end))
    }
    fc.assert(fc.property(program, agree), { seed: 17, numRuns: 50 * ELKO_SCALE })
  })
})
