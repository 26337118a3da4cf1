// Asks the compiler what a module's declarations offer, and writes each thing as a type that another module can be
// asked for too.
import ts from 'typescript'

const { Class, Function: Callable, Module, Type, Variable } = ts.SymbolFlags
const SAMPLES = ['{ a: string }', '{ b: number }', '[boolean]']

const argumentList = count => count ? `<${SAMPLES.slice(0, count).join(', ')}>` : ''

/** Each list of type arguments that the parameters allow. Leaving some out shows their defaults. */
function argumentLists(parameters = []) {
  const least = parameters.filter(parameter => !parameter.default).length
  // A sample would not meet a constraint that is one of the module's own types.
  if (parameters.some(({ constraint }) => constraint && ts.isTypeReferenceNode(constraint))) return least ? [] : ['']
  return Array.from({ length: parameters.length - least + 1 }, (_, more) => argumentList(least + more))
}

/**
 * Lists `{ holder, type }`. `type` is written with `ko` for the module, and with `it` for a value of the type `holder`.
 */
export function probesOf(checker, file) {
  const probes = []
  const isOwn = symbol => symbol.declarations?.some(declaration => declaration.getSourceFile() === file)

  function probeValue(path, symbol, holder) {
    const type = checker.getTypeOfSymbol(symbol)
    const signatures = type.getCallSignatures()
    const lists = signatures.flatMap(({ declaration }) => argumentLists(declaration.typeParameters))
    for (const list of new Set(['', ...lists])) probes.push({ holder, type: `typeof ${path}${list}` })
    if (type.symbol?.name !== '__type' || symbol.flags & ts.SymbolFlags.Optional) return
    for (const member of type.getProperties()) probeValue(`${path}.${member.name}`, member, holder)
  }

  function probeType(path, symbol) {
    const declared = checker.getDeclaredTypeOfSymbol(symbol)
    const members = declared.isClassOrInterface() ? declared.getProperties().filter(isOwn) : []
    for (const list of argumentLists(symbol.declarations[0].typeParameters)) {
      probes.push({ type: path + list })
      for (const member of members) probeValue(`it.${member.name}`, member, path + list)
    }
  }

  function probeExports(prefix, module) {
    for (const symbol of checker.getExportsOfModule(module).filter(isOwn)) {
      const path = `${prefix}.${symbol.name}`
      if (symbol.flags & Type) probeType(path, symbol)
      if (symbol.flags & (Callable | Class | Variable)) probeValue(path, symbol)
      if (symbol.flags & Module) probeExports(path, symbol)
    }
  }

  probeExports('ko', checker.getSymbolAtLocation(file))
  return probes
}
