import { existsSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import type TS from 'typescript'
import { ts } from './compiler.js'
import { fullPath } from './paths.js'
import { placeOf, type Report } from './report.js'
import { readSource } from './source-text.js'

const NO_INPUTS = [18002, 18003]

function nearestConfig(folder: string): string | undefined {
  const found = ['tsconfig.json', 'jsconfig.json'].map((name) => join(folder, name)).find((file) => existsSync(file))
  return found ?? (dirname(folder) === folder ? undefined : nearestConfig(dirname(folder)))
}

/** The nearest config and those that it refers to, which is where Vite's templates keep their settings. */
export function readConfigs(report: Report): TS.ParsedCommandLine[] {
  const nearest = nearestConfig(resolve())
  const files = new Set(nearest ? [fullPath(nearest)] : [])
  const configs: TS.ParsedCommandLine[] = []
  for (const file of files) {
    const warn = ({ code, file: source, start, messageText }: TS.Diagnostic): void => {
      if (NO_INPUTS.includes(code)) return
      const place = source ? placeOf(source, start ?? 0) : { file, line: 1 }
      report.warn(place, ts.flattenDiagnosticMessageText(messageText, ' '))
    }
    const config = ts.getParsedCommandLineOfConfigFile(file, { allowJs: true }, {
      ...ts.sys,
      readFile: (path) => (existsSync(path) ? readSource(path).text : undefined),
      onUnRecoverableConfigFileDiagnostic: warn,
    })
    if (!config) continue
    ts.getConfigFileParsingDiagnostics(config).forEach(warn)
    configs.push(config)
    for (const reference of config.projectReferences ?? []) files.add(ts.resolveProjectReferencePath(reference))
  }
  return configs
}
