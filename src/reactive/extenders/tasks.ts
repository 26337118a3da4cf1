import { setReportingTimeout } from './async-errors.js'

/** A task that keeps scheduling another is stopped after this many rounds. */
const MAX_ROUNDS = 5000

let queue: ((() => unknown) | undefined)[] = []
/** The handle of `queue[0]`. */
let firstHandle = 1
let next = 0

function throwLater(error: unknown): void {
  setReportingTimeout(() => {
    throw error
  }, 0)
}

function reset(): number {
  const dropped = queue.length - next
  firstHandle += queue.length
  queue = []
  next = 0
  return dropped
}

function runQueued(): void {
  let rounds = 0
  for (let roundEnd = queue.length; next < queue.length; ) {
    if (next >= roundEnd) {
      roundEnd = queue.length
      if (++rounds >= MAX_ROUNDS) {
        next = queue.length
        throwLater(Error(`'Too much recursion' after processing ${rounds} task groups.`))
        return
      }
    }
    const task = queue[next++]
    try {
      task?.()
    } catch (error) {
      throwLater(error)
    }
  }
}

export interface Tasks {
  /** Asked to call `run` soon, when the queue stops being empty. Replace it to control time in tests. */
  scheduler: (run: () => void) => unknown
  /** Queues `task` and returns a handle for `cancel`. */
  schedule(task: () => unknown): number
  cancel(handle: number): void
  /** Runs the queued tasks now. */
  runEarly(): void
  /** Drops the queued tasks and returns how many there were. */
  resetForTesting(): number
}

export const tasks: Tasks = {
  scheduler: (run) => queueMicrotask(run),

  schedule(task) {
    const handle = firstHandle + queue.length
    if (queue.push(task) === 1) {
      tasks.scheduler(() => {
        runQueued()
        reset()
      })
    }
    return handle
  },

  cancel(handle) {
    const index = handle - firstHandle
    if (index >= next && index < queue.length) queue[index] = undefined
  },

  runEarly: runQueued,
  resetForTesting: reset,
}
