/*
 * Work on many rows is written as a generator, which pauses only in a loop over more than AT_ONCE things. So on a table
 * up to that size it is over as soon as it has begun, and on a larger one it goes on in slices between other tasks.
 */
import { batch, effect, observable, pureComputed, type ReadonlyObservable } from 'elko'

export const AT_ONCE = 100_000
/** How many things are done between two looks at the clock. */
export const STRIDE = 256
/** In milliseconds. */
const SLICE = 25

export type Steps<Result = void> = Generator<void, Result, void>

/** Calls `step` with each index below `count`, until it returns `false`. Gives whether it came to the end. */
export function* repeat(count: number, step: (index: number) => unknown): Steps<boolean> {
  const stride = count > AT_ONCE ? STRIDE : count
  for (let start = 0; start < count; start += stride) {
    if (start) yield
    if (!repeatBetween(start, Math.min(count, start + stride), step)) return false
  }
  return true
}

/** Apart from the generator, in which engines optimise a loop less well. */
function repeatBetween(start: number, end: number, step: (index: number) => unknown): boolean {
  for (let index = start; index < end; index++) if (step(index) === false) return false
  return true
}

/** Steps that have begun. Several may wait for one result, and each goes on from where the last left off. */
export class Work<Result> {
  isDone = false
  result: Result | undefined
  readonly #steps: Steps<Result>

  constructor(steps: Steps<Result>) {
    this.#steps = steps
    this.#advance()
  }

  *finish(): Steps<Result> {
    while (!this.isDone) {
      yield
      this.#advance()
    }
    return this.result!
  }

  runFor(milliseconds: number): void {
    const end = performance.now() + milliseconds
    while (!this.isDone && performance.now() < end) this.#advance()
  }

  #advance(): void {
    if (this.isDone) return
    const { done, value } = this.#steps.next()
    this.isDone = !!done
    if (done) this.result = value
  }
}

/** A computed that tells nobody of a value that `isSame` as the last. */
export function steady<Value>(
  read: () => Value,
  isSame: (a: Value, b: Value) => boolean = Object.is,
): ReadonlyObservable<Value> {
  const value = pureComputed(read)
  value.equalityComparer = (a, b) => a !== undefined && isSame(a, b)
  return value
}

export interface Progress<Result> {
  /** Of the last work that was finished. */
  result: ReadonlyObservable<Result>
  isBusy: ReadonlyObservable<boolean>
}

/** Keeps at the work that is `wanted`, and drops any that is overtaken. `onLate` hears a result that took time. */
export function pursue<Result>(
  wanted: () => Work<Result>,
  initial: Result,
  onLate?: (result: Result) => void,
): Progress<Result> {
  const finished = observable(0)
  let last = initial
  /** A server runs no effect, and cannot show a result later. */
  let canWait = false

  effect(async (signal) => {
    canWait = true
    const work = wanted()
    if (work.isDone) return
    do {
      await new Promise((resolve) => setTimeout(resolve))
      if (signal.aborted) return
      work.runFor(SLICE)
    } while (!work.isDone)
    // The page's own functions have run, and may have changed what is wanted.
    if (signal.aborted) return
    batch(() => {
      finished(finished.peek() + 1)
      onLate?.(work.result!)
    })
  })

  const isBusy = pureComputed(() => {
    finished()
    if (!canWait) wanted().runFor(Infinity)
    return !wanted().isDone
  })
  const result = steady(() => {
    if (!isBusy()) last = wanted().result!
    return last
  })
  return { result, isBusy }
}
