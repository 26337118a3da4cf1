// Sends the page what a browser's own console would show.
import { type Level, MAX_LINES_IN_MESSAGE, type RunningPlace, SHOW, THROW } from '../protocol.js'
import { describe, describeAll } from './describe.js'
import { placeAt, placeOf } from './modules.js'
import { later, send } from './outbox.js'

const METHODS = {
  log: 'log', info: 'log', debug: 'log', dir: 'log', table: 'log', trace: 'log', group: 'log',
  groupCollapsed: 'log', warn: 'warn', error: 'error',
} as const satisfies Partial<Record<keyof Console, Level>>

const firstErrors = new Set<string>()
let lastThrow: { value: unknown; place?: RunningPlace } | undefined

function noteThrow(value: unknown): unknown {
  if (!(value instanceof Error)) lastThrow = { value, place: placeOf(Error()) }
  return value
}

function placeOfThrown(value: unknown): RunningPlace | undefined {
  return lastThrow && lastThrow.value === value ? lastThrow.place : placeOf(value)
}

export function say(level: Level, ...values: unknown[]): void {
  send(level, () => ({ text: describeAll(values), place: values.map(placeOf).find(Boolean) ?? placeOf(Error()) }))
}

function forwardCounters(): void {
  const counts = new Map<string, number>()
  console.count = (label = 'default') => {
    counts.set(label, (counts.get(label) ?? 0) + 1)
    say('log', `${label}: ${counts.get(label)}`)
  }
  console.countReset = (label = 'default') => counts.delete(label)
}

function forwardTimers(): void {
  const starts = new Map<string, number>()
  function sayElapsed(label = 'default', ...values: unknown[]): void {
    const start = starts.get(label)
    if (start === undefined) say('warn', `There is no timer “${label}”.`)
    else say('log', '%s: %s ms', label, (performance.now() - start).toFixed(1), ...values)
  }
  console.time = (label = 'default') => starts.set(label, performance.now())
  console.timeLog = sayElapsed
  console.timeEnd = (label = 'default') => {
    sayElapsed(label)
    starts.delete(label)
  }
}

function forwardConsole(): void {
  for (const [method, level] of Object.entries(METHODS)) {
    Reflect.set(console, method, (...values: unknown[]) => say(level, ...values))
  }
  console.assert = (holds, ...values) => {
    if (!holds) say('error', 'Assertion failed', ...values)
  }
  // The sandbox allows no dialogs, which could hold the visitor.
  window.alert = (message) => say('log', 'alert:', message)
  Reflect.set(window, SHOW, (value: unknown) => {
    send('value', () => ({ text: describe(value), place: placeOf(Error()) }))
    return value
  })
}

/** Waits, because one of the program's listeners may yet handle the event. */
function reportUnlessHandled(event: Event, write: Parameters<typeof send>[1]): void {
  later(() => event.defaultPrevented || send('error', write))
}

/** WebKit does not always send an error event for a module that fails. */
export function reportFailedStart(error: unknown): void {
  const text = describeAll([error])
  later(() => firstErrors.has(text) || send('error', () => ({ text, place: placeOfThrown(error) })))
}

function noteError({ error }: ErrorEvent): void {
  if (firstErrors.size < MAX_LINES_IN_MESSAGE) firstErrors.add(describeAll([error]))
}

function forwardErrors(): void {
  Reflect.set(window, THROW, noteThrow)
  addEventListener('error', noteError)
  addEventListener('error', (event) => reportUnlessHandled(event, () => ({
    text: describeAll([event.error ?? event.message]),
    place: placeOfThrown(event.error) ?? placeAt(event.filename, event.lineno, event.colno),
  })))
  addEventListener('unhandledrejection', (event) => reportUnlessHandled(event, () => ({
    text: `Unhandled rejection: ${describeAll([event.reason])}`,
    place: placeOfThrown(event.reason),
  })))
  addEventListener('securitypolicyviolation', ({ blockedURI }) => {
    say('warn', `The playground has no network, so ${blockedURI || 'an address'} was not loaded.`)
  })
}

export function startReporting(): void {
  // The user's line may lie below many of the library's.
  Reflect.set(Error, 'stackTraceLimit', 100)
  // The visitor did not choose lit-html's development build, and need not be warned of it.
  Reflect.set(window, 'litIssuedWarnings', new Set(['dev-mode']))
  forwardConsole()
  forwardCounters()
  forwardTimers()
  forwardErrors()
}
