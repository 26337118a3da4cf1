// The state that a contender is in when a sample is taken. Each condition gives `use` a `sample(name, work, size)`.
import { setTimeout as wait } from 'node:timers/promises'

const WARM_UPS = 5
/** The collector's threads may still be at work on what the last contender left. */
const PAUSE = 25

export async function whileOpen(open, use) {
  const contender = await open()
  try {
    return await use(contender)
  } finally {
    await contender.close()
  }
}

/** One page or worker for each contender, which keeps running through all the workloads. */
const keptRunning = options => async (openers, suite, use) => {
  const running = new Map()
  const warmedUp = new Set()
  try {
    return await use(async (name, work, size) => {
      if (!running.has(name)) running.set(name, await openers[name]())
      const contender = running.get(name)
      if (!contender.names.includes(work)) return undefined
      if (!warmedUp.has(`${name} ${work}`)) await warmUp(contender, suite, work, suite.warmUps)
      warmedUp.add(`${name} ${work}`)
      await wait(PAUSE)
      return contender.run(work, { size, ...options })
    })
  } finally {
    await Promise.all([...running.values()].map(contender => contender.close()))
  }
}

async function warmUp(contender, suite, work, rounds = WARM_UPS) {
  for (let round = 0; round < rounds; round++) await contender.run(suite.warmedUpBy?.[work] ?? work, { size: 1 })
}

export const CONDITIONS = {
  warm: keptRunning({}),

  /** A new page or worker for each sample. */
  fresh: (openers, suite, use) =>
    use((name, work, size) =>
      whileOpen(openers[name], async contender => {
        if (!contender.names.includes(work)) return undefined
        await warmUp(contender, suite, work)
        await wait(PAUSE)
        return contender.run(work, { size })
      }),
    ),

  /** A full collection before each step. No page lives so; it shows who loses optimised code to one. */
  collected: keptRunning({ collects: true }),
}

export const REPORTED = ['warm', 'fresh']
