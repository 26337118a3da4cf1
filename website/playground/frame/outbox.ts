// Lines go to the page in batches of a limited size, so that a flood costs it little.
import { type FrameLine, type FrameMessage, type Level, MAX_LINE_LENGTH, MAX_LINES_IN_MESSAGE } from '../protocol.js'

const DELAY_MS = 50
/** The rest of a message is kept for errors, and for the count of what was left out. */
const MAX_PLAIN_LINES = MAX_LINES_IN_MESSAGE - 50

// Taken before the program can replace them.
const page = parent
export const later = setTimeout.bind(window)

let lines: FrameLine[] = []
let leftOut = 0
let hasStarted = false
let isDue = false

function flush(): void {
  if (leftOut) lines.push({ level: 'warn', text: `${leftOut.toLocaleString('en')} more lines were left out.` })
  page.postMessage({ lines, hasStarted } satisfies FrameMessage, '*')
  lines = []
  leftOut = 0
  isDue = false
}

function flushSoon(): void {
  if (!isDue) later(flush, DELAY_MS)
  isDue = true
}

/** `write` is called only if there is room for its line. */
export function send(level: Level, write: () => Omit<FrameLine, 'level'>): void {
  flushSoon()
  if (lines.length >= (level === 'error' ? MAX_LINES_IN_MESSAGE - 1 : MAX_PLAIN_LINES)) {
    leftOut++
    return
  }
  const { text, place } = write()
  lines.push({ level, place, text: text.length > MAX_LINE_LENGTH ? `${text.slice(0, MAX_LINE_LENGTH - 1)}…` : text })
}

export function sendStarted(): void {
  hasStarted = true
  flushSoon()
}
