// Whose JSX a file has, by its tsconfig.json.
import { existsSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig'

/** A project may only list others, as Vite's templates do. The one that has the file among its own then counts. */
function projectOf(file: string, project: TsConfigResult, seen = new Set<string>()): TsConfigResult | undefined {
  if (seen.has(project.path)) return undefined
  seen.add(project.path)
  for (const reference of project.config.references ?? []) {
    const target = resolve(dirname(project.path), reference.path)
    const path = target.endsWith('.json') ? target : resolve(target, 'tsconfig.json')
    const found = existsSync(path) && projectOf(file, { path, config: parseTsconfig(path) }, seen)
    if (found) return found
  }
  // A .jsx file goes by the project of its TypeScript neighbours.
  return createFilesMatcher(project)(file.replace(/\.[cm]?jsx?$/, '.tsx')) ? project : undefined
}

/** The library that the file's project takes JSX from, if it says. */
export function importSourceOf(file: string): string | undefined {
  const [nearest] = ['tsconfig.json', 'jsconfig.json']
    .flatMap((name) => getTsconfig(dirname(file), name) ?? [])
    .sort((a, b) => b.path.length - a.path.length)
  const { jsx, jsxFactory, jsxImportSource } =
    (nearest && (projectOf(file, nearest) ?? nearest))?.config.compilerOptions ?? {}
  const isReactByDefault = /^react(-jsx(dev)?)?$/.test(jsx ?? '') && !jsxFactory
  return jsxImportSource ?? (isReactByDefault ? 'react' : undefined)
}
