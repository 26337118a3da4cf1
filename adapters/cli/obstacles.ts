import { existsSync, lstatSync, type Stats, statSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'

function entryAt(path: string): Stats | undefined {
  try {
    return lstatSync(path)
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code!)) return undefined
    throw error
  }
}

/** Throws unless `folder` is a folder, or can be made. A link to a folder will do, since the user has named it. */
export function checkIsFolder(folder: string): void {
  let path = resolve(folder)
  while (!entryAt(path) && path !== dirname(path)) path = dirname(path)
  if (!existsSync(path) || !statSync(path).isDirectory()) throw Error(`${path} is not a folder`)
}

/**
 * What stands in the way of a new file at `path` within `folder`, if anything does: that path, or a file or a link
 * where one of its folders should be. A link counts, because a write would go wherever it leads.
 */
export function obstacleTo(folder: string, path: string): string | undefined {
  const steps = path.split('/').map((_, index, names) => names.slice(0, index + 1).join('/'))
  return steps.find((step) => {
    const entry = entryAt(join(folder, step))
    return entry && (step === path || !entry.isDirectory())
  })
}
