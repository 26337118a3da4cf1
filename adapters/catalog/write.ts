// Writes the static catalog. It keeps a list of its files, and replaces or removes only those.
import { existsSync, lstatSync, readdirSync, rmSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { writeWhole } from '../cli/files.js'
import { checkIsFolder, obstacleTo } from '../cli/obstacles.js'
import { isInside, readJson } from './packages.js'
import type { Content } from './site.js'

const RECORD = '.elko-catalog.json'

/** What an earlier run wrote to `out`, and is still a file there. */
function writtenTo(out: string): string[] | undefined {
  const record = readJson<unknown>(join(out, RECORD))
  if (!Array.isArray(record)) return undefined
  return record.filter((path: unknown): path is string =>
    typeof path === 'string' && isInside(out, join(out, path)) && obstacleTo(out, path) === path &&
    lstatSync(join(out, path)).isFile())
}

export function checkOutFolder(out: string): void {
  checkIsFolder(out)
  if (!existsSync(out) || !readdirSync(out).length || writtenTo(out)) return
  throw Error(`${out} has files that this command did not write, so it is left as it is. Name a new or an empty folder`)
}

function writeRecord(out: string, paths: string[]): void {
  writeWhole(join(out, RECORD), Buffer.from(JSON.stringify([...new Set(paths)])))
}

export function writeSite(out: string, contents: Map<string, Content>): void {
  // If `out` is in the public folder, the last catalog is among the files to copy.
  const isFromOut = (content: Content): boolean =>
    typeof content === 'object' && 'copyOf' in content && isInside(resolve(out), content.copyOf)
  const files = new Map([...contents].filter(([, content]) => !isFromOut(content)))
  const paths = [...files.keys()]
  const earlier = writtenTo(out) ?? []
  const obstacles = paths.flatMap((path) => obstacleTo(out, path) ?? []).filter((path) => !earlier.includes(path))
  if (obstacles.length) {
    throw Error(`${out} has ${[...new Set(obstacles)].join(', ')}, which this command did not write and would replace`)
  }
  // First, so that a run that is cut short still knows its files.
  writeRecord(out, [...earlier, ...paths])
  for (const path of earlier) rmSync(join(out, path), { force: true })
  for (const [path, content] of files) {
    writeWhole(join(out, path), typeof content === 'object' && 'copyOf' in content ? content : Buffer.from(content))
  }
  writeRecord(out, paths)
}
