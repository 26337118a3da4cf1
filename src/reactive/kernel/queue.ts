/*
 * The jobs that a write has queued. A write made by a job flushes its own jobs before it returns, as in
 * Knockout, so flushes nest and each claims one stretch of the queue:
 *
 *   [ outer flush's jobs | inner flush's jobs | unclaimed ]
 *                                             ^ claimed   ^ size
 *
 * Past MAX_NESTING a write leaves its jobs to the innermost flush, so the stack stays bounded.
 */
import { contain, failures, rethrow } from './failures.js'
import { STALE } from './flags.js'
import type { Owner } from './owner.js'
import { outside } from './scope.js'

export interface Job {
  _owner?: Owner | undefined
  _run(): void
  /** Called in place of `_run` to break a cycle. It must leave the job able to be queued again. */
  _skip?(): void
}

const MAX_NESTING = 100
const MAX_RERUNS = 10_000
/** Stops a cycle that makes a new job at every turn. */
const MAX_ROUNDS = 1_000_000
/** Jobs that queue jobs are common, and counting their runs is slow, so it starts only after this many rounds. */
const UNCOUNTED_ROUNDS = 8

const jobs: (Job | undefined)[] = []
let size = 0
let claimed = 0
let holds = 0
/** Jobs found in a cycle. They are skipped until the outermost flush ends. */
let runaways: Set<Job> | undefined
/** How many flushes are on the stack. */
export let nesting = 0

export function enqueue(job: Job): void {
  jobs[size++] = job
}

export function hasUnclaimedJobs(): boolean {
  return size > claimed
}

export function hold(change: 1 | -1): number {
  return (holds += change)
}

/** A stale region goes before what it owns, because it may be about to dispose it. */
export function runStaleOwners(owner: Owner): void {
  if (owner._owner !== undefined) runStaleOwners(owner._owner)
  else owner._beforeJob?.()
  if (owner._flags & STALE) run(owner as Owner & Job)
}

function run(job: Job): void {
  const from = failures.length
  // A job that fails may leave its owner.
  const owner = job._owner
  try {
    if (runaways?.has(job)) job._skip?.()
    else job._run()
  } catch (error) {
    failures.push(error)
  }
  contain(from, owner)
}

function drain(): void {
  const start = claimed
  let roundEnd = size
  let rounds = 0
  let reruns: Map<Job, number> | undefined
  nesting++
  try {
    for (let index = start; index < size; index++) {
      const job = jobs[index]!
      jobs[index] = undefined
      claimed = size
      if (index === roundEnd) {
        roundEnd = size
        rounds++
      }
      if (rounds > UNCOUNTED_ROUNDS) {
        const count = ((reruns ??= new Map()).get(job) ?? 0) + 1
        reruns.set(job, count)
        if (count > MAX_RERUNS || rounds > MAX_ROUNDS) {
          if (!runaways) {
            failures.push(Error('elko: a cycle of updates never settles: each write causes another'))
          }
          ;(runaways ??= new Set()).add(job)
        }
      }
      if (job._owner !== undefined) runStaleOwners(job._owner)
      run(job)
    }
  } finally {
    size = claimed = start
    if (!--nesting) runaways = undefined
  }
}

/** Runs the unclaimed jobs, all of them, and then throws the first error. */
export function flush(): void {
  if (size > claimed && !holds && nesting < MAX_NESTING) {
    const from = failures.length
    outside(drain)
    rethrow(from)
  }
}
