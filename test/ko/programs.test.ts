import ours from 'elko/ko'
import fc from 'fast-check'
import knockout from 'knockout'
import { expectEqualLogs, logOf } from './differential.js'
import { program } from './programs/arbitraries.js'
import { scenarioOf } from './programs/run.js'

/** Under `deferUpdates`, Knockout may run a virtual element's binding after its comments have been removed. */
const KNOCKOUT_FAULT = /^\["threw","Cannot find closing comment tag/

describe('generated programs', () => {
  it('show the page, the model and the errors that Knockout does, after each step', function () {
    this.timeout(20_000 * ELKO_SCALE)
    const agree = (generated) => {
      const [expected, actual] = [knockout, ours].map((ko) => logOf(ko, scenarioOf(generated)))
      const end = KNOCKOUT_FAULT.test(expected.at(-1)) ? expected.length - 1 : undefined
      expectEqualLogs(expected.slice(0, end), actual.slice(0, end))
    }
    fc.assert(fc.property(program, agree), { seed: 17, numRuns: 50 * ELKO_SCALE })
  })
})
