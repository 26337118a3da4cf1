import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { type BuiltPath, locator } from './built-paths.js'
import { findInputs } from './inputs.js'
import { isRegistered } from './model.js'
import { openSources } from './program.js'
import { readElements } from './read-elements.js'
import { Report } from './report.js'
import { readSource } from './source-text.js'
import { readConfigs } from './tsconfig.js'
import { GENERATED_MARK, writeDeclarations } from './write-declarations.js'
import { writeCssData, writeHtmlData } from './write-editor-data.js'
import { writeManifest } from './write-manifest.js'

export interface Generated {
  sourceCount: number
  elementCount: number
  report: Report
  /** By path, what to write there. */
  files: Map<string, string>
}

function json(value: object): string {
  return `${JSON.stringify(value, null, 2)}\n`
}

/** Reads the sources that `patterns` match, or else the current folder's. It writes nothing. */
export function generate(patterns: string[], out: string, built: readonly BuiltPath[] = []): Generated {
  // People write a file of this name by hand too.
  const declarations = join(out, 'custom-elements.d.ts')
  if (existsSync(declarations) && !readSource(declarations).text.includes(GENERATED_MARK)) {
    throw Error(`${declarations} was not written by this command, and would be lost. Rename it, or pass --out`)
  }
  const report = new Report()
  const configs = readConfigs(report)
  const sources = openSources(findInputs(patterns, configs, report), configs, report)
  const elements = readElements(sources, report)
  const registered = elements.filter(isRegistered)
  const locate = locator(built, report)
  const files = new Map([
    [join(out, 'custom-elements.json'), json(writeManifest(elements, sources.program.getTypeChecker(), locate))],
    [declarations, writeDeclarations(registered, sources.program, out, locate)],
    [join(out, 'vscode.html-custom-data.json'), json(writeHtmlData(registered))],
    [join(out, 'vscode.css-custom-data.json'), json(writeCssData(registered))],
  ])
  return { sourceCount: sources.files.length, elementCount: elements.length, report, files }
}
