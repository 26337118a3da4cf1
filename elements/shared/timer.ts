import { onDispose } from 'elko'

/** `setTimeout` fires at once for anything longer. */
const LONGEST_DELAY = 2 ** 31 - 1

/** Calls `done` after `delay` ms, unless its owner is disposed first. */
export function after(delay: number, done: () => unknown): void {
  if (delay > LONGEST_DELAY) return
  const timer = setTimeout(done, delay)
  onDispose(() => clearTimeout(timer))
}
