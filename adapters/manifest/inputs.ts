// Chooses the files to read.
import { existsSync, statSync } from 'node:fs'
import { sep } from 'node:path'
import { globSync } from 'tinyglobby'
import type TS from 'typescript'
import { fullPath, pathFrom } from './paths.js'
import { placeIn, type Report } from './report.js'
import { readSource } from './source-text.js'

const SCRIPT = /\.([cm]?[jt]s|[jt]sx)$/
const PAGE = /\.(html?|vue|svelte|astro)$/
export const DECLARATION_FILE = /\.d\.[cm]?ts$/
const NOT_SOURCES = [
  '{dist,build,out,coverage,storybook-static}/**',
  '**/{node_modules,dist,test,tests,__tests__}/**',
  '**/*.{test,spec,stories,min}.*',
]

function filesUnder(folder: string): string[] {
  return globSync('**', { cwd: folder, absolute: true, ignore: NOT_SOURCES })
}

function matching(pattern: string): string[] {
  // A path is tried first, because names such as `[id].tsx` look like patterns.
  const stats = existsSync(pattern) ? statSync(pattern) : undefined
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**']
  const files = stats?.isDirectory() ? filesUnder(fullPath(pattern))
    : stats ? [fullPath(pattern)]
    : globSync(pattern.replaceAll(sep, '/'), { absolute: true, ignore })
  if (files.some((file) => SCRIPT.test(file) || PAGE.test(file))) return files
  throw Error(`${pattern}: ${files.length || stats ? 'there is no TypeScript or JavaScript in it' : 'no file matches'}`)
}

function ownSources(configs: TS.ParsedCommandLine[]): string[] {
  const outDirs = configs.flatMap(({ options }) => options.outDir ?? []).filter((folder) => pathFrom('.', folder))
  const files = filesUnder(fullPath('.')).filter((file) => !outDirs.some((folder) => file.startsWith(`${folder}/`)))
  const listed = new Set(configs.flatMap((config) => config.fileNames))
  return files.some((file) => listed.has(file)) ? files.filter((file) => listed.has(file) || PAGE.test(file)) : files
}

function warnOfInlineScript(page: string, report: Report): void {
  const { text } = readSource(page)
  for (const { index } of text.matchAll(/\b(defineElement|elementClass)\s*\(/g)) {
    const isInScript = text.lastIndexOf('<script', index) > text.lastIndexOf('</script', index)
    if (isInScript) report.warn(placeIn(page, text, index), 'an inline script is not read; move this to a module')
  }
}

/** A pattern that starts with `!` leaves files out. */
export function findInputs(patterns: string[], configs: TS.ParsedCommandLine[], report: Report): string[] {
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!'))
  const unwanted = patterns.filter((pattern) => pattern.startsWith('!')).map((pattern) => pattern.slice(1))
  const files = new Set(wanted.length ? wanted.flatMap(matching) : ownSources(configs))
  for (const file of globSync(unwanted, { absolute: true, ignore: ['**/node_modules/**'] })) files.delete(file)
  for (const file of files) if (PAGE.test(file)) warnOfInlineScript(file, report)
  const isCompiledInPlace = (file: string): boolean =>
    /\.[cm]?jsx?$/.test(file) && ['ts', 'tsx'].some((extension) => files.has(file.replace(/jsx?$/, extension)))
  return [...files]
    .filter((file) => SCRIPT.test(file) && !DECLARATION_FILE.test(file) && !isCompiledInPlace(file)).sort()
}
