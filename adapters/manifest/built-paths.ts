// A published package's manifest names the files that it ships, and not the sources that were read.
import { existsSync } from 'node:fs'
import { fullPath, pathFrom } from './paths.js'
import type { Report } from './report.js'

/** A source file or folder, and the file or folder that it is built to. */
export type BuiltPath = readonly [source: string, built: string]

/** Gives the built file for a source file, or that same file if no rule covers it. */
export type Locate = (file: string) => string

const SCRIPT = /\.[cm]?js$/

export function locator(rules: readonly BuiltPath[], report: Report): Locate {
  const longestFirst = rules.map(([source, built]) => [fullPath(source), fullPath(built)] as const)
    .sort(([a], [b]) => b.length - a.length)
  const checked = new Set<string>()
  return (file) => {
    const rule = longestFirst.find(([source]) => `${file}/`.startsWith(`${source}/`))
    const [source, target] = rule ?? []
    const built =
      !source || !target ? file
      : SCRIPT.test(target) ? target
      : `${target}${file.slice(source === file ? file.lastIndexOf('/') : source.length)}`.replace(
          /(?:\.d)?\.([cm]?)[jt]sx?$/,
          '.$1js',
        )
    if (rules.length && !checked.has(built)) {
      checked.add(built)
      if (!rule) report.warn({ file, line: 1 }, 'no --built covers this file, so its own path is written')
      else if (!existsSync(built))
        report.warn({ file, line: 1 }, `its built file, ${pathFrom('.', built)}, does not exist`)
    }
    return built
  }
}
