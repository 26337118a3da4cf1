import { mkdirSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import ts from 'typescript'
import { root } from '../../../scripts/root.mjs'
import { tempFolder, writeFiles } from '../../support/folders.mjs'

/** Folders for `packages`. */
export const THEIRS = { knockout: 'node_modules/knockout' }
export const OURS = { knockout: 'knockout', elko: '.' }

/** The standard library, parsed once. */
const libraries = new Map()

/** Compiles `files` in a project that has `packages`, which names a folder of this repository for each. */
export function compile(files, packages, settings = {}) {
  const folder = writeFiles(tempFolder(), files)
  for (const [name, source] of Object.entries(packages)) {
    const path = join(folder, 'node_modules', name)
    mkdirSync(dirname(path), { recursive: true })
    symlinkSync(join(root, source), path, 'junction')
  }
  const defaults = { strict: true, module: 'node16', target: 'es2022', types: [], ignoreDeprecations: '6.0' }
  const { options } = ts.convertCompilerOptionsFromJson({ ...defaults, declaration: true, ...settings }, folder)
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => folder }
  const parse = host.getSourceFile
  host.getSourceFile = (name, ...rest) => {
    if (!name.startsWith(host.getDefaultLibLocation())) return parse(name, ...rest)
    if (!libraries.has(name)) libraries.set(name, parse(name, ...rest))
    return libraries.get(name)
  }
  const paths = Object.keys(files).filter(name => name.endsWith('ts')).map(name => join(folder, name))
  const program = ts.createProgram(paths, options, host)
  const checker = program.getTypeChecker()
  // Knockout's own file has syntax that this compiler no longer takes.
  const checked = program.getSourceFiles().filter(({ fileName }) => !libraries.has(fileName) && !/knockout\.d\.ts$/.test(fileName))
  const diagnostics = checked.flatMap(file => [
    ...program.getSemanticDiagnostics(file), ...options.declaration ? program.getDeclarationDiagnostics(file) : [],
  ])
  const exportsOf = path => checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)))
  // The order in a union depends on which types the compiler met first.
  const print = type => type.isUnion() ? type.types.map(print).sort().join(' | ') : checker.typeToString(type)
  return {
    errors: [...program.getOptionsDiagnostics(), ...diagnostics].map(one => ts.formatDiagnostic(one, host)),
    /** By name, the type of each export of the first file. */
    exportedTypes: () =>
      Object.fromEntries(exportsOf(paths[0]).map(symbol => [symbol.name, print(checker.getTypeOfSymbol(symbol))])),
  }
}
