import { join } from 'node:path'
import ts from 'typescript'
import { entryPointsOf } from './files.mjs'
import { isPublic } from './record.mjs'

const { Alias, Namespace, Type } = ts.SymbolFlags
const OPTIONS = { strict: true, target: ts.ScriptTarget.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler, module: ts.ModuleKind.ESNext, types: [] }

/** What the declarations of the package in `folder` export: as values, as types, and the members of both. */
export function typeSurface(folder) {
  const files = entryPointsOf(folder).filter(([, target]) => target.types).map(([entry]) => {
    const { resolvedModule } = ts.resolveModuleName(entry, join(folder, 'user.ts'), OPTIONS, ts.sys)
    return [entry, resolvedModule.resolvedFileName]
  })
  const program = ts.createProgram(files.map(([, file]) => file), OPTIONS)
  const checker = program.getTypeChecker()
  const surface = new Map()

  function note(subject, symbols) {
    const names = symbols.map(({ name }) => name).filter(name => isPublic(name) && name !== 'prototype')
    if (names.length) surface.set(subject, names)
  }

  function isOurs(declaration) {
    const file = declaration.getSourceFile()
    const isPrivate = ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Private
    return !isPrivate && !program.isSourceFileDefaultLibrary(file) && !program.isSourceFileFromExternalLibrary(file)
  }

  // A member of a mapped type may have no declaration.
  const membersOf = type => type.isUnion() ? type.types.flatMap(membersOf) :
    type.getProperties().filter(({ declarations }) => !declarations?.length || declarations.some(isOurs))
  const resolved = symbol => symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol

  function noteExports(entry, prefix, holder, withMembers) {
    const exported = checker.getExportsOfModule(holder)
    const types = exported.filter(symbol => resolved(symbol).flags & Type)
    // Asked of the module's own type, which lacks what `export type` has made unusable as a value.
    const values = prefix ? [] : checker.getTypeOfSymbol(holder).getProperties()
    note(`${entry}: declared values`, values)
    note(`${entry}: types${prefix && ` in ${prefix.slice(0, -1)}`}`, types)
    for (const symbol of withMembers ? types : []) {
      note(`${entry}: members of type ${prefix}${symbol.name}`, membersOf(checker.getDeclaredTypeOfSymbol(resolved(symbol))))
    }
    for (const symbol of withMembers ? values : []) {
      note(`${entry}: declared members of ${symbol.name}`, membersOf(checker.getTypeOfSymbol(resolved(symbol))))
    }
    for (const symbol of exported) {
      // The `default` of elko/knockout is the namespace that holds it.
      if (prefix && resolved(symbol) === holder) continue
      if (resolved(symbol).flags & Namespace) noteExports(entry, `${prefix}${symbol.name}.`, resolved(symbol), withMembers)
    }
  }

  for (const [entry, file] of files) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file))
    // The scripts' declarations only pass on those of elko/ko.
    if (module) noteExports(entry, '', resolved(module.exports.get('export=') ?? module), !entry.includes('/dist/'))
  }
  return surface
}
