// Compares two modules' declarations through the compiler.
import { join } from 'node:path'
import ts from 'typescript'
import { tempFolder, writeFiles } from '../../support/folders.mjs'
import { probesOf } from './probes.mjs'

const OPTIONS = {
  strict: true, types: [], target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, allowImportingTsExtensions: true,
}
/** How far into callbacks and type arguments to look for `any`, which assignability cannot tell from anything. */
const DEPTH = 3

const isAny = type => !!(type.flags & ts.TypeFlags.Any)
const titleOf = ({ holder, type }) => holder ? `${type}, where it is a ${holder}` : type
const signaturesOf = type => [...type.getCallSignatures(), ...type.getConstructSignatures()]

function comparing(checker) {
  const fits = (source, target) => checker.isTypeAssignableTo(source, target)
  const argumentsOf = type => type.target?.typeParameters ? checker.getTypeArguments(type) : []
  const defaultsOf = ({ typeParameters }) =>
    typeParameters.map(parameter => checker.typeToString(parameter.getDefault() ?? checker.getUnknownType()))

  /** Whether we give what they give. */
  function gives(theirs, ours, depth) {
    if (isAny(theirs) || isAny(ours)) return isAny(theirs) === isAny(ours)
    // Two generic conditional types are never related, so those are judged once their arguments are filled in.
    if (theirs.getCallSignatures().some(one => one.getReturnType().flags & ts.TypeFlags.Conditional)) {
      return isCalledAlike(theirs, ours, depth)
    }
    // `observable` and the like are merged with a class, to inherit from a global interface.
    const fitsBack = fits(theirs, ours) || !!ours.getProperty('prototype') && !theirs.getProperty('prototype')
    const areArgumentsAlike = argumentsOf(theirs).every((type, index) =>
      !argumentsOf(ours)[index] || isAny(type) === isAny(argumentsOf(ours)[index]))
    return fits(ours, theirs) && fitsBack && areArgumentsAlike && isCalledAlike(theirs, ours, depth)
  }

  /** Whether we take all that they take, and give a callback the same. */
  function takes(theirs, ours, depth) {
    const [callback, ourCallback] = [theirs, ours].map(type => checker.getNonNullableType(type))
    if (isAny(theirs)) return isAny(ours)
    return fits(theirs, ours) && (depth <= 0 || callback.getCallSignatures().length !== 1 || isAny(ours) ||
      isCalledAlike(ourCallback, callback, depth, gives))
  }

  function covers(theirs, ours, depth, compareParameter) {
    const [generics, ourGenerics] = [theirs, ours].map(({ typeParameters }) => typeParameters?.length ?? 0)
    if (generics !== ourGenerics || ours.minArgumentCount > theirs.minArgumentCount) return false
    // Another probe has these with their type arguments filled in.
    if (generics) return String(defaultsOf(theirs)) === String(defaultsOf(ours))
    const parameters = theirs.parameters.map((_, at) => [theirs, ours].map(one => one.getTypeParameterAtPosition(at)))
    const selves = [theirs, ours].map(({ thisParameter }) => thisParameter && checker.getTypeOfSymbol(thisParameter))
    if (selves[0] ? !selves[1] || !gives(...selves, 0) : selves[1]) return false
    const results = [theirs, ours].map(one => checker.getTypePredicateOfSignature(one)?.type ?? one.getReturnType())
    return parameters.every(pair => compareParameter(...pair, depth)) && gives(...results, depth)
  }

  function isCalledAlike(theirs, ours, depth, compareParameter = takes) {
    return depth <= 0 || signaturesOf(theirs).every(signature =>
      signaturesOf(ours).some(other => covers(signature, other, depth - 1, compareParameter)))
  }

  return (theirs, ours) => gives(...[theirs, ours].map(type =>
    signaturesOf(checker.getNonNullableType(type)).length ? checker.getNonNullableType(type) : type), DEPTH)
}

/**
 * What the declarations in the file `theirs` offer, and those in `ours` lack or type in another way. For the probes
 * in `wider`, it is enough that ours can stand in for theirs.
 */
export function differencesBetween(theirs, ours, wider = []) {
  const listing = ts.createProgram([theirs], OPTIONS)
  const probes = probesOf(listing.getTypeChecker(), listing.getSourceFile(theirs))
  const lines = probes.map(({ holder = 'never', type }, index) =>
    `declare namespace probe${index} { const it: ${holder}; type Probe = ${type} }`)
  const asking = path => `import ko = require(${JSON.stringify(path.replace(/\.d\.ts$/, '.js'))})\n${lines.join('\n')}`
  const folder = writeFiles(tempFolder(), { 'theirs.ts': asking(theirs), 'ours.ts': asking(ours) })
  const paths = ['theirs.ts', 'ours.ts'].map(name => join(folder, name))
  const program = ts.createProgram(paths, OPTIONS)
  const checker = program.getTypeChecker()
  const files = paths.map(path => program.getSourceFile(path))
  const [theirErrors, ourErrors] = files.map(file => new Set(program.getSemanticDiagnostics(file)
    .map(({ start }) => file.getLineAndCharacterOfPosition(start).line - 1)))
  const isAlike = comparing(checker)

  const differing = probes.filter((probe, index) => {
    if (theirErrors.has(index)) return false
    const types = files.map(file => checker.getTypeAtLocation(file.statements[index + 1].body.statements[1].type))
    if (ourErrors.has(index)) return true
    return wider.includes(titleOf(probe)) ? !checker.isTypeAssignableTo(types[1], types[0]) : !isAlike(...types)
  })
  return {
    compared: probes.length - theirErrors.size,
    differing: differing.map(titleOf),
  }
}
