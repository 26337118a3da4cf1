import { frameDocument } from './frame-document.js'
import { type Line, lineReader } from './frame-lines.js'
import type { Compiled, Library } from './protocol.js'

/** The frame's own script sends at most twenty. */
const MAX_MESSAGES_A_SECOND = 200

export interface SandboxListener {
  onLines(lines: Line[]): void
  onStarted(): void
  /** The program did something that it must be stopped for. */
  onBreach(reason: string): void
}

/** A frame that runs the program once it is in the page. `signal` ends the listening. */
export function createSandbox(
  compiled: Compiled,
  library: Library,
  listener: SandboxListener,
  signal: AbortSignal,
): HTMLIFrameElement {
  const frame = document.createElement('iframe')
  frame.title = 'Result'
  // With no allow-same-origin its origin is opaque. Without allow-forms a form would send no submit event.
  frame.setAttribute('sandbox', 'allow-scripts allow-forms')
  frame.referrerPolicy = 'no-referrer'
  frame.srcdoc = frameDocument(compiled, library)

  const linesIn = lineReader(compiled)
  let second = 0
  let messages = 0
  addEventListener('message', (event) => {
    if (!event.source || event.source !== frame.contentWindow) return
    const now = Math.floor(performance.now() / 1000)
    messages = now === second ? messages + 1 : 1
    second = now
    if (messages > MAX_MESSAGES_A_SECOND) return listener.onBreach('Stopped for sending too many messages.')
    listener.onLines(linesIn(event.data))
    if (event.data?.hasStarted === true) listener.onStarted()
  }, { signal })

  // The page's own policy is what keeps the frame from going to another address.
  addEventListener('securitypolicyviolation', ({ effectiveDirective }) => {
    if (effectiveDirective === 'frame-src') listener.onBreach('Stopped for trying to leave the result’s page.')
  }, { signal })
  return frame
}
