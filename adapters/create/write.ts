import { closeSync, mkdirSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { checkIsFolder, obstacleTo } from '../cli/obstacles.js'

/** Writes all of `files` into `folder`, or none of them. It never replaces anything. */
export function writeNewFiles(folder: string, files: Map<string, string | Buffer>): void {
  checkIsFolder(folder)
  const obstacles = new Set([...files.keys()].flatMap((path) => obstacleTo(resolve(folder), path) ?? []))
  if (obstacles.size) {
    const list = [...obstacles].join(', ')
    throw Error(`${folder} already has ${list}, so nothing was written. Move what exists, or name another folder`)
  }
  const made: string[] = []
  try {
    for (const [path, content] of files) {
      const target = resolve(folder, path)
      const firstNewFolder = mkdirSync(dirname(target), { recursive: true })
      if (firstNewFolder) made.push(firstNewFolder)
      // This fails if another program has made the file since the check.
      closeSync(openSync(target, 'wx'))
      made.push(target)
      writeFileSync(target, content)
    }
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true })
    throw Error(`nothing was written to ${folder}: ${(error as Error).message}`, { cause: error })
  }
}
