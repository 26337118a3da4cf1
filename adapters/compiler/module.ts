import type { Program } from '@babel/types'
import type MagicString from 'magic-string'

/** The options that change what a module is compiled to. */
export interface Settings {
  readonly slim: boolean
  readonly server: boolean
  /** Whether the output may depend on the files that a module imports, and so go stale when they change. */
  readonly followsImports: boolean
}

/** A module that is being compiled. */
export interface Module {
  readonly file: string
  readonly program: Program
  readonly output: MagicString
  /** The name that `elko/compiler-runtime` is imported under, if the output uses it. The source does not have it. */
  readonly runtime: string
  readonly settings: Settings
  /** Lines for the end of the module. Only imports and function declarations there take effect before the rest. */
  readonly footer: string[]
}
