import { existsSync, readFileSync } from 'node:fs'
import { dirname, isAbsolute, join, relative, sep } from 'node:path'

export interface PackageInfo {
  folder: string
  name: string
  description?: string
  customElements?: string
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path)
  return way.split(sep)[0] !== '..' && !isAbsolute(way)
}

/** Gives nothing for a file that is missing or is being edited. */
export function readJson<T>(file: string): T | undefined {
  try {
    return JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) as T
  } catch {
    return undefined
  }
}

/** The nearest package at or above `folder`. A package.json with no name only sets its folder's module type. */
export function packageAt(folder: string): PackageInfo | undefined {
  const file = join(folder, 'package.json')
  const found = existsSync(file) ? readJson<PackageInfo>(file) : undefined
  if (found?.name) return { ...found, folder }
  return folder === dirname(folder) ? undefined : packageAt(dirname(folder))
}
