import { effect, onDispose, type ReadonlyObservable } from 'elko'
import { after } from '../shared/timer.js'

/** Calls `done` once `isPaused` has been false for `duration` ms in all, unless its owner is disposed first. */
export function countDown(duration: number, isPaused: ReadonlyObservable<boolean>, done: () => void): void {
  if (duration <= 0) return
  let remaining = duration
  effect(() => {
    if (isPaused()) return
    const resumedAt = performance.now()
    after(remaining, done)
    onDispose(() => (remaining -= performance.now() - resumedAt))
  })
}
