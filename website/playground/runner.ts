// Takes a program through the compiler into a new frame, and holds what comes of it.
import { observable } from 'elko'
import type { Line } from './frame-lines.js'
import type { Program } from './program.js'
import { createSandbox } from './sandbox.js'
import { compile, loadLibrary } from './tools.js'
import { noteEnd, noteStart } from './unfinished.js'

const MAX_LINES = 500
const MAX_ERRORS = 20

export type Status = 'Compiling…' | 'Starting…' | 'Running' | 'Stopped' | 'Not compiled'

export const status = observable<Status>('Compiling…')
export const frame = observable<HTMLIFrameElement | undefined>(undefined)
export const lines = observable<Line[]>([])
/** The first errors of this run, which later lines do not push out. */
export const errors = observable<Line[]>([])

let compilation: AbortController | undefined
let listening: AbortController | undefined

function addLines(added: Line[]): void {
  if (!added.length) return
  lines([...lines(), ...added].slice(-MAX_LINES))
  const newErrors = added.filter(({ level }) => level === 'error').slice(0, MAX_ERRORS - errors().length)
  if (newErrors.length) errors([...errors(), ...newErrors])
}

export function stop(): void {
  compilation?.abort()
  listening?.abort()
  frame(undefined)
  noteEnd()
  status('Stopped')
}

export function reset(): void {
  stop()
  lines([])
  errors([])
}

function fail(text: string): void {
  stop()
  addLines([{ level: 'error', text }])
}

function onStarted(): void {
  noteEnd()
  status('Running')
}

async function compileAndStart(program: Program, signal: AbortSignal): Promise<void> {
  const library = await loadLibrary()
  const compiled = await compile(program, library)
  if (signal.aborted) return
  reset()
  if (compiled.problems.length) {
    addLines(compiled.problems.map((problem) => ({ level: 'error', ...problem })))
    status('Not compiled')
    return
  }
  listening = new AbortController()
  noteStart(program)
  status('Starting…')
  frame(createSandbox(compiled, library, { onLines: addLines, onStarted, onBreach: fail }, listening.signal))
}

export function run(program: Program): void {
  // A frame that hangs must be gone before the next is made, or the browser puts both in the same process.
  stop()
  compilation = new AbortController()
  const { signal } = compilation
  status('Compiling…')
  compileAndStart(program, signal).catch((error: Error) => signal.aborted || fail(error.message))
}
