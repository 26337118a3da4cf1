export interface SourceFile {
  name: string
  code: string
}

/** What the playground edits and a link holds. The first file is run, and may import the others. */
export interface Program {
  files: SourceFile[]
  html: string
}

/** A line of one of a program's files, counted from 1. */
export interface Place {
  file: string
  line: number
}

export const HTML_FILE = 'index.html'

const MAX_FILES = 20
const FILE_NAME = /^[\w-][\w./-]{0,99}\.[jt]sx?$/

function isSourceFile(value: unknown): value is SourceFile {
  const { name, code } = Object(value) as Record<string, unknown>
  return typeof name === 'string' && FILE_NAME.test(name) && typeof code === 'string'
}

export function isProgram(value: unknown): value is Program {
  const { files, html } = Object(value) as Record<string, unknown>
  if (typeof html !== 'string' || !Array.isArray(files) || !files.length || files.length > MAX_FILES) return false
  return files.every(isSourceFile) && new Set(files.map(({ name }) => stemOf(name))).size === files.length
}

/** A file's name without its extension, because `./a.js` imports `a.tsx`. */
export function stemOf(name: string): string {
  return name.replace(/\.[jt]sx?$/, '')
}

/** The stem of the file that the relative `specifier` names, when `importer` imports it. */
export function importedStem(specifier: string, importer: string): string {
  return stemOf(new URL(specifier, `file:///${importer}`).pathname.slice(1))
}

/** What the frame's import map calls one of the program's files. */
export function moduleName(stem: string): string {
  return `@program/${stem}`
}
