import { onDispose, type ReadonlyObservable } from 'elko'

/** `setTimeout` fires at once for anything longer. */
const LONGEST_DELAY = 2 ** 31 - 1

/** Calls `done` once `isPaused` has been false for `duration` ms in all, unless its owner is disposed first. */
export function countDown(duration: number, isPaused: ReadonlyObservable<boolean>, done: () => void): void {
  if (duration <= 0 || duration > LONGEST_DELAY) return
  let remaining = duration
  let resumedAt: number | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function follow(paused: boolean): void {
    clearTimeout(timer)
    if (resumedAt !== undefined) remaining -= performance.now() - resumedAt
    resumedAt = paused ? undefined : performance.now()
    if (!paused) timer = setTimeout(done, remaining)
  }

  follow(isPaused.peek())
  isPaused.subscribe(follow)
  onDispose(() => clearTimeout(timer))
}
