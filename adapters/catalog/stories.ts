// Finds story files, and writes the code with which the catalog's page imports them. elko's own site uses this too.
import { existsSync, readFileSync, statSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import { globSync } from 'tinyglobby'

const STORY_FILES = '**/*.stories.{js,jsx,mjs,ts,tsx,mts}'
const STORY_FILE = /\.stories\.(m?[jt]s|[jt]sx)$/
const PACKAGES = '**/node_modules/**'
/** What is never a source. Dot folders are left out too. */
export const NOT_SOURCES: string[] = [PACKAGES, '{dist,build,out,coverage,storybook-static}/**']

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/')
}

function matching(pattern: string): string[] {
  const options = { absolute: true, followSymbolicLinks: false }
  // A path is tried first, because names such as `[id].stories.ts` look like patterns.
  if (!existsSync(pattern)) {
    return globSync(withSlashes(pattern), { ...options, ignore: [PACKAGES] }).filter((file) => STORY_FILE.test(file))
  }
  if (!statSync(pattern).isDirectory()) return [resolve(pattern)]
  return globSync(STORY_FILES, { ...options, cwd: resolve(pattern), ignore: NOT_SOURCES })
}

/** The paths of the story files, from the current folder. A pattern that starts with `!` leaves files out. */
export function findStories(patterns: string[]): string[] {
  const pathsFor = (some: string[]): string[] => some.flatMap(matching).map((file) => withSlashes(relative('.', file)))
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'))
  const unwanted = pathsFor(patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1)))
  return [...new Set(pathsFor(wanted.length ? wanted : ['.']))].filter((path) => !unwanted.includes(path)).sort()
}

/** A member of the page's `storyFiles`. A module lists its exports by the alphabet, so this notes their order. */
export function storyLoader(name: string, file: string, specifier: string): string {
  const declarations = readFileSync(file, 'utf8').matchAll(/^export (?:const|let|var|function) ([^\s(:=]+)/gm)
  const order = JSON.stringify([...declarations].map((match) => match[1]))
  const module = `await import(${JSON.stringify(specifier)})`
  return `${JSON.stringify(name)}: async () => ({ __namedExportsOrder: ${order}, ...${module} })`
}
