// Sets the type checker up, so that a project with no config, or with no copy of elko, is still read.
import { existsSync } from 'node:fs'
import { fileURLToPath } from 'node:url'
import type TS from 'typescript'
import { ts } from './compiler.js'
import { DECLARATION_FILE } from './inputs.js'
import { placeIn, placeOf, type Report } from './report.js'
import { readSource } from './source-text.js'

const HERE = fileURLToPath(import.meta.url)
/** The last part of an address that a page with no build imports elko from. */
const BROWSER_BUILD = /(^|[/:])elko(@[^/]+)?(\/\+esm|(\.min)?\.m?js)?(\?.*)?$/
const MAY_DEFINE = /elko|defineElement|elementClass|customElements/

/** The most lenient resolution, and strict nulls so that an optional prop shows as one. */
const FIXED_OPTIONS: TS.CompilerOptions = {
  allowJs: true,
  noEmit: true,
  noResolve: false,
  noLib: false,
  strict: true,
  strictNullChecks: true,
  resolveJsonModule: true,
  lib: ['lib.esnext.full.d.ts'],
  target: ts.ScriptTarget.ESNext,
  jsx: ts.JsxEmit.Preserve,
  module: ts.ModuleKind.Preserve,
  moduleDetection: ts.ModuleDetectionKind.Force,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
}

function isCopyOfElko(file: string): boolean {
  return BROWSER_BUILD.test(file) && readSource(file).text.includes('elko-error')
}

function createHost(options: TS.CompilerOptions, damaged: Map<string, number>): TS.CompilerHost {
  const host = ts.createCompilerHost(options, true)
  const cache = ts.createModuleResolutionCache(host.getCurrentDirectory(), host.getCanonicalFileName, options)
  const ownOptions = { ...FIXED_OPTIONS, customConditions: HERE.endsWith('.ts') ? ['elko-source'] : [] }
  host.readFile = (file) => {
    if (!existsSync(file)) return undefined
    const { text, damagedAt } = readSource(file)
    if (damagedAt !== undefined) damaged.set(file, damagedAt)
    return text
  }
  host.resolveModuleNameLiterals = (literals, importer) => literals.map(({ text }) => {
    const resolution = ts.resolveModuleName(text, importer, options, host, cache)
    const file = resolution.resolvedModule?.resolvedFileName
    const isElko = file ? isCopyOfElko(file) : BROWSER_BUILD.test(text)
    if (!isElko && (file || !text.startsWith('elko/'))) return resolution
    return ts.resolveModuleName(isElko ? 'elko' : text, HERE, ownOptions, host)
  })
  return host
}

/** The inputs, and the project's modules that they re-export or import for their effect. */
function withPassedOn(program: TS.Program, inputs: string[]): TS.SourceFile[] {
  const files = new Set(inputs.flatMap((input) => program.getSourceFile(input) ?? []))
  for (const file of files) {
    for (const statement of file.statements) {
      const isPassedOn = ts.isExportDeclaration(statement) ? !statement.isTypeOnly
        : ts.isImportDeclaration(statement) && !statement.importClause
      const specifier = isPassedOn && (statement as TS.ExportDeclaration).moduleSpecifier
      const module = specifier && program.getTypeChecker().getSymbolAtLocation(specifier)?.valueDeclaration
      if (module && ts.isSourceFile(module) && isOwnSource(program, module)) files.add(module)
    }
  }
  return [...files]
}

function isOwnSource(program: TS.Program, file: TS.SourceFile): boolean {
  return !file.isDeclarationFile && !program.isSourceFileFromExternalLibrary(file)
}

export interface Sources {
  program: TS.Program
  /** The files to look for definitions in. */
  files: TS.SourceFile[]
}

export function openSources(inputs: string[], configs: TS.ParsedCommandLine[], report: Report): Sources {
  const wanted = new Set(inputs)
  const share = ({ fileNames }: TS.ParsedCommandLine): number => fileNames.filter((file) => wanted.has(file)).length
  const [config] = [...configs].sort((one, other) => share(other) - share(one))
  const options = { ...config?.options, ...FIXED_OPTIONS }
  const sources = inputs.filter((input) => !isCopyOfElko(input))
  const ambient = config?.fileNames.filter((file) => DECLARATION_FILE.test(file)) ?? []
  const damaged = new Map<string, number>()
  const program = ts.createProgram([...sources, ...ambient], options, createHost(options, damaged))

  for (const source of sources) {
    if (!program.getSourceFile(source)) report.error({ file: source, line: 1 }, 'this file cannot be opened')
  }
  for (const file of program.getSourceFiles().filter((each) => isOwnSource(program, each))) {
    // Elsewhere the fault may not touch any element.
    const level = MAY_DEFINE.test(file.text) ? 'error' : 'warn'
    const damagedAt = damaged.get(file.fileName)
    const [fault] = program.getSyntacticDiagnostics(file)
    if (damagedAt !== undefined) {
      const place = placeIn(file.fileName, file.text, damagedAt)
      report[level](place, 'the encoding is not UTF-8 or UTF-16; save it as UTF-8')
    } else if (fault) {
      const message = ts.flattenDiagnosticMessageText(fault.messageText, ' ')
      report[level](placeOf(file, fault.start), `syntax error: ${message}`)
    }
  }
  return { program, files: withPassedOn(program, sources) }
}
