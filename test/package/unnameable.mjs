// A user's `declaration: true` must write out whatever type it infers from elko. It can name what an entry point
// exports, and it spells out an alias or a function that its file keeps private. Anything else is TS4023 or TS2742.
import { join } from 'node:path'
import ts from 'typescript'
import { entryPointsOf } from './released/files.mjs'

const { Alias, Class, Enum, Function: Callable, Interface, Module, TypeAlias, TypeParameter } = ts.SymbolFlags
const OPTIONS = { strict: true, target: ts.ScriptTarget.ESNext, moduleResolution: ts.ModuleResolutionKind.Bundler, module: ts.ModuleKind.ESNext, types: [] }

/** Only generated code imports these, and no declarations are made of it. */
const FOR_MACHINES = /compiler-runtime|\/internal-/

/** The name with which `node` refers to a type or a value, if it does. */
function nameIn(node) {
  if (ts.isTypeReferenceNode(node)) return node.typeName
  if (ts.isImportTypeNode(node)) return node.qualifier
  if (ts.isTypeQueryNode(node)) return node.exprName
  if (ts.isComputedPropertyName(node) || ts.isExpressionWithTypeArguments(node)) return node.expression
}

/** A line for each type that an entry point of the package in `folder` leads to, and that its user could not name. */
export function unnameableTypes(folder) {
  const files = new Map(entryPointsOf(folder).filter(([, target]) => target['elko-source']).map(([entry]) =>
    [entry, ts.resolveModuleName(entry, join(folder, 'user.ts'), OPTIONS, ts.sys).resolvedModule.resolvedFileName]))
  const program = ts.createProgram([...files.values()], OPTIONS)
  const checker = program.getTypeChecker()
  const resolved = symbol => checker.getMergedSymbol(symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol)
  const exportsOf = holder => checker.getExportsOfModule(holder).map(resolved)
  const moduleOf = file => checker.getSymbolAtLocation(file)
  const offeredBy = entry => exportsOf(moduleOf(program.getSourceFile(files.get(entry))))
    .flatMap(symbol => [symbol, ...symbol.flags & Module ? exportsOf(symbol) : []])
  const isOurs = node => node.getSourceFile().fileName.includes('/dist/types/') &&
    !program.isSourceFileFromExternalLibrary(node.getSourceFile())

  const loadedBy = entry => program.getSourceFile(files.get(entry)).statements.flatMap(({ moduleSpecifier }) => {
    const file = moduleSpecifier && checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration
    return [...files.keys()].filter(other => files.get(other) === file?.fileName)
  })

  return [...files.keys()].filter(entry => !FOR_MACHINES.test(entry)).flatMap(entry => {
    const offered = new Set([entry, ...loadedBy(entry)].flatMap(offeredBy))
    const reached = new Set(offeredBy(entry))
    const faults = new Set()

    function isNameable(symbol) {
      const [declaration] = symbol.declarations
      const statement = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration
      // A member of a namespace or of a type is named through that.
      if (offered.has(symbol) || !ts.isSourceFile(statement.parent)) return true
      if (symbol.flags & (Class | Interface | Enum)) return false
      if (declaration.type?.operator === ts.SyntaxKind.UniqueKeyword) return false
      return !(symbol.flags & (TypeAlias | Callable)) || !exportsOf(moduleOf(statement.parent)).includes(symbol)
    }

    function visit(node) {
      const name = nameIn(node)
      const found = name && checker.getSymbolAtLocation(name)
      const symbol = found && resolved(found)
      if (symbol?.declarations?.every(isOurs) && !(symbol.flags & TypeParameter)) {
        reached.add(symbol)
        // Of a base, or of a type that is only looked into, it is the members that are inferred.
        const isSpelledOut = ts.isHeritageClause(node.parent) || ts.isIndexedAccessTypeNode(node.parent) && node.parent.objectType === node ||
          node.parent.operator === ts.SyntaxKind.KeyOfKeyword || ts.isTypeQueryNode(node) && node.parent.typeName?.text === 'Unnamed'
        if (!isSpelledOut && !isNameable(symbol)) faults.add(`${entry}: ${symbol.name}`)
      }
      ts.forEachChild(node, visit)
    }

    for (const symbol of reached) symbol.declarations?.filter(isOurs).forEach(visit)
    return [...faults]
  })
}
