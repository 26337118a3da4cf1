import { relative, resolve, sep } from 'node:path'

/** An absolute path, spelled as TypeScript spells it. */
export function fullPath(path: string): string {
  return resolve(path).replaceAll(sep, '/')
}

export function pathFrom(folder: string, file: string): string {
  return relative(folder, file).replaceAll(sep, '/')
}
