import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'

const made = []
process.once('exit', () => made.forEach(folder => rmSync(folder, { recursive: true, force: true })))

/** A new empty folder, removed when the process ends. */
export function tempFolder(parent = tmpdir()) {
  mkdirSync(parent, { recursive: true })
  const folder = realpathSync(mkdtempSync(join(parent, 'elko-')))
  made.push(folder)
  return folder
}

/** Writes `{ path: content }` under `folder`, objects as JSON, and returns the folder. */
export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true })
    writeFileSync(join(folder, path), typeof content === 'string' ? content : JSON.stringify(content))
  }
  return folder
}
