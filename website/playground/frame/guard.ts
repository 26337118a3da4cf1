import { GUARD } from '../protocol.js'

const LIMIT_SECONDS = 3
const MESSAGE = `Stopped after ${LIMIT_SECONDS} seconds with no pause. Is this an endless loop?`

const now = Date.now
let deadline: number | undefined

/** Throws once the program has kept the browser from its other tasks for too long, until it lets them run. */
function guard(): void {
  if (deadline === undefined) {
    deadline = now() + LIMIT_SECONDS * 1000
    // A message, because the timers of a hidden frame are slowed.
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      deadline = undefined
      port1.close()
    }
    port2.postMessage(null)
  }
  if (now() > deadline) throw RangeError(MESSAGE)
}

export function installGuard(): void {
  Object.defineProperty(window, GUARD, { value: guard })
}
