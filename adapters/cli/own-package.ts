// The copy of elko that is running.
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/** A package can import itself by name, wherever it is installed and whichever of its files asks. */
export const ownFolder: string = dirname(createRequire(import.meta.url).resolve('elko/package.json'))

export function readOwnFile(path: string): string {
  return readFileSync(join(ownFolder, path), 'utf8')
}
