import { effect, onDispose, type ReadonlyObservable } from 'elko'

/** `setTimeout` fires at once for anything longer. */
const LONGEST_DELAY = 2 ** 31 - 1

/** Calls `done` once `isPaused` has been false for `duration` ms in all, unless its owner is disposed first. */
export function countDown(duration: number, isPaused: ReadonlyObservable<boolean>, done: () => void): void {
  if (duration <= 0 || duration > LONGEST_DELAY) return
  let remaining = duration
  effect(() => {
    if (isPaused()) return
    const [resumedAt, timer] = [performance.now(), setTimeout(done, remaining)]
    onDispose(() => {
      clearTimeout(timer)
      remaining -= performance.now() - resumedAt
    })
  })
}
