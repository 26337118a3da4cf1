// What the page, the compiler's worker and the frame say to each other.
import type { Place, Program } from './program.js'

/** The modules that a program may import. */
export interface Library {
  /** Their code, by a name of the library's own. */
  modules: Record<string, string>
  /** Those names, by what a program writes. */
  entries: Record<string, string>
}

export interface CompileRequest {
  program: Program
  importable: string[]
}

export interface Problem {
  text: string
  place?: Place
}

export interface CompiledFile {
  name: string
  code: string
  sourceMap: string
}

export interface Compiled {
  files: CompiledFile[]
  html: string
  problems: Problem[]
}

export interface FrameInput {
  library: Library
  files: Omit<CompiledFile, 'sourceMap'>[]
}

/** A place in compiled code, or in the frame's whole document. Both numbers start at 1. */
export interface RunningPlace extends Place {
  column: number
}

export const LEVELS = ['log', 'value', 'warn', 'error'] as const
export type Level = (typeof LEVELS)[number]

export interface FrameLine {
  level: Level
  text: string
  place?: RunningPlace
}

export interface FrameMessage {
  lines: FrameLine[]
  hasStarted: boolean
}

export const MAX_LINES_IN_MESSAGE = 250
export const MAX_LINE_LENGTH = 2000

/** Globals of the frame, which the compiler adds calls to. */
export const GUARD = '__playgroundGuard'
export const SHOW = '__playgroundShow'
export const THROW = '__playgroundThrow'
