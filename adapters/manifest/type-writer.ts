// Writes a type so that it means the same in another file. The project's own interfaces and aliases are copied, so
// they need not be exported, and the declarations work where the sources are not compiled.
import type TS from 'typescript'
import type { Locate } from './built-paths.js'
import { block, propertyKey, quote } from './code.js'
import { exportsOf, followAlias, ts } from './compiler.js'
import { claimName } from './model.js'
import { pathFrom } from './paths.js'
import { isUnionOfPrimitives } from './type-text.js'

/** A generic type can give rise to new ones for ever. */
const MAX_DEPTH = 24
const { TypeFlags, SymbolFlags } = ts
const SPELLED_BY_CHECKER = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.String | TypeFlags.Number | TypeFlags.Boolean |
  TypeFlags.BigInt | TypeFlags.ESSymbol | TypeFlags.Void | TypeFlags.Undefined | TypeFlags.Null | TypeFlags.Never |
  TypeFlags.NonPrimitive | TypeFlags.BooleanLiteral | TypeFlags.BigIntLiteral | TypeFlags.TemplateLiteral

function bracketed(text: string): string {
  return /^[\w$.]+(\[\])*$|^"[^"]*"$/.test(text) ? text : `(${text})`
}

/** Not private, and not keyed by a symbol. */
function isPublic({ escapedName, valueDeclaration }: TS.Symbol): boolean {
  const modifiers = valueDeclaration ? ts.getCombinedModifierFlags(valueDeclaration) : 0
  return !/^__[@#]/.test(escapedName as string) && !(modifiers & ts.ModifierFlags.NonPublicAccessibilityModifier)
}

export class TypeWriter {
  /** The declarations that the written types refer to. */
  readonly copies: string[] = []
  readonly #names = new Map<TS.Type, string>()
  readonly #program: TS.Program
  readonly #checker: TS.TypeChecker
  readonly #folder: string
  readonly #taken: Set<string>
  readonly #locate: Locate
  #depth = 0

  /** `folder` is where the file will be, and `taken` holds the names that are in use there. */
  constructor(program: TS.Program, folder: string, taken: Set<string>, locate: Locate) {
    this.#program = program
    this.#checker = program.getTypeChecker()
    this.#folder = folder
    this.#taken = taken
    this.#locate = locate
  }

  write(type: TS.Type): string {
    if (type.flags & SPELLED_BY_CHECKER && !type.aliasSymbol) {
      return this.#checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation)
    }
    if (this.#depth === MAX_DEPTH) return 'unknown'
    this.#depth++
    const name = isUnionOfPrimitives(type) ? undefined : (this.#names.get(type) ?? this.#named(type))
    const text = name ?? this.#structure(type)
    this.#depth--
    return text
  }

  #named(type: TS.Type): string | undefined {
    const symbol = type.aliasSymbol ?? type.getSymbol()
    const { TypeAlias, Interface, Class, Enum, EnumMember } = SymbolFlags
    const isStaticSide = !type.aliasSymbol && symbol?.valueDeclaration && this.#checker.getTypeOfSymbol(symbol) === type
    if (symbol && symbol.flags & EnumMember) {
      const owner = this.#checker.getSymbolAtLocation((symbol.valueDeclaration as TS.EnumMember).parent.name)
      const reference = owner && this.#reference(owner)
      return reference && `(typeof ${reference})[${quote(symbol.name)}]`
    }
    if (!symbol || !(symbol.flags & (TypeAlias | Interface | Class | Enum))) return undefined
    if (!type.aliasSymbol && this.#checker.isArrayType(type)) return undefined
    const reference = this.#reference(symbol)
    if (!reference) return this.#copy(type, symbol)
    if (isStaticSide) return `typeof ${reference}`
    const count = (type as TS.TypeReference).target?.localTypeParameters?.length ?? 0
    const args = type.aliasSymbol ? type.aliasTypeArguments
      : count ? this.#checker.getTypeArguments(type as TS.TypeReference).slice(0, count) : undefined
    return args?.length ? `${reference}<${args.map((each) => this.write(each)).join(', ')}>` : reference
  }

  #global(name: string): TS.Symbol | undefined {
    return this.#checker.resolveName(name, undefined, SymbolFlags.Type | SymbolFlags.Namespace, false)
  }

  /** How another file names this symbol, if it can and should. */
  #reference(symbol: TS.Symbol): string | undefined {
    const file = symbol.declarations?.[0]?.getSourceFile()
    if (!file) return undefined
    const fullName = this.#checker.getFullyQualifiedName(symbol).replace(/^global\./, '')
    const head = this.#global(fullName.split('.')[0]!)
    if (head && (head === symbol || fullName.includes('.')) && file.isDeclarationFile) return fullName
    for (const [specifier, module] of this.#importsOf(file, symbol)) {
      const name = exportsOf(this.#checker, module).find((each) => followAlias(this.#checker, each) === symbol)?.name
      if (name) return `import(${quote(specifier)}).${name}`
    }
    return undefined
  }

  /** The modules that might export something which `file` declares. */
  *#importsOf(file: TS.SourceFile, symbol: TS.Symbol): Iterable<[string, TS.SourceFile]> {
    const isOwn = (source: TS.SourceFile): boolean => !this.#program.isSourceFileFromExternalLibrary(source)
    // A copy of a class or an enum would be another type.
    if (isOwn(file) && symbol.flags & (SymbolFlags.Class | SymbolFlags.Enum) && /\.[cm]?tsx?$/.test(file.fileName)) {
      const path = pathFrom(this.#folder, this.#locate(file.fileName)).replace(/(?:\.d)?\.([cm]?)tsx?$/, '.$1js')
      yield [path.startsWith('../') ? path : `./${path}`, file]
    }
    for (const source of this.#program.getSourceFiles().filter((each) => isOwn(each) && !each.isDeclarationFile)) {
      for (const { moduleSpecifier } of source.statements.filter(ts.isImportDeclaration)) {
        const { text } = moduleSpecifier as TS.StringLiteral
        const module = this.#checker.getSymbolAtLocation(moduleSpecifier)?.valueDeclaration
        if (!module || !ts.isSourceFile(module) || !/^[\w@][^:]*$/.test(text)) continue
        if (text === 'elko' || !isOwn(module)) yield [text, module]
      }
    }
  }

  #copy(type: TS.Type, symbol: TS.Symbol): string {
    const own = /^[A-Z][\w$]*$/.test(symbol.name) ? symbol.name : 'Unnamed'
    // It must not hide a global type that the file may use too.
    const name = claimName(this.#global(own) ? `Own${own}` : own, this.#taken)
    this.#names.set(type, name)
    this.copies.push(`type ${name} = ${this.#structure(type)}`)
    return name
  }

  #structure(type: TS.Type): string {
    const checker = this.#checker
    if (type.isStringLiteral()) return quote(type.value)
    if (type.isNumberLiteral()) return String(type.value)
    if (type.flags & SPELLED_BY_CHECKER) {
      return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.InTypeAlias)
    }
    if (type.isUnionOrIntersection()) {
      const members = type.types.map((member) => bracketed(this.write(member)))
      const isBoolean = members.includes('true') && members.includes('false')
      const merged = isBoolean ? [...members.filter((member) => !/^(true|false)$/.test(member)), 'boolean'] : members
      const isNothing = (member: string): number => Number(member === 'undefined' || member === 'null')
      return merged.sort((one, other) => isNothing(one) - isNothing(other)).join(type.isUnion() ? ' | ' : ' & ')
    }
    if (!(type.flags & TypeFlags.Object)) {
      const constraint = checker.getBaseConstraintOfType(type)
      return constraint && constraint !== type ? this.write(constraint) : 'unknown'
    }
    if (checker.isTupleType(type)) return this.#tuple(type as TS.TupleTypeReference)
    if (!checker.isArrayType(type)) return this.#object(type)
    const item = this.write(checker.getTypeArguments(type as TS.TypeReference)[0]!)
    const modifier = type.symbol.name === 'ReadonlyArray' ? 'readonly ' : ''
    return `${modifier}${item === 'never' ? 'unknown' : bracketed(item)}[]`
  }

  #tuple(type: TS.TupleTypeReference): string {
    const items = type.target.elementFlags.map((flags, index) => {
      const item = bracketed(this.write(this.#checker.getTypeArguments(type)[index]!))
      return flags & ts.ElementFlags.Variable ? `...${item}[]` : flags & ts.ElementFlags.Optional ? `${item}?` : item
    })
    return `${type.target.readonly ? 'readonly ' : ''}[${items.join(', ')}]`
  }

  #signature(signature: TS.Signature, arrow: string): string {
    const parameters = signature.parameters.map((parameter, index) => {
      const node = parameter.valueDeclaration
      const declared = node && ts.isParameter(node) ? node : undefined
      const name = declared && ts.isIdentifier(declared.name) ? parameter.name : `argument${index + 1}`
      const isOptional = declared && this.#checker.isOptionalParameter(declared)
      const label = declared?.dotDotDotToken ? `...${name}` : isOptional ? `${name}?` : name
      return `${label}: ${this.write(this.#checker.getTypeOfSymbol(parameter))}`
    })
    return `(${parameters.join(', ')})${arrow} ${this.write(signature.getReturnType())}`
  }

  #object(type: TS.Type): string {
    const checker = this.#checker
    const members = [
      ...type.getConstructSignatures().map((signature) => `new ${this.#signature(signature, ':')}`),
      ...checker.getIndexInfosOfType(type)
        .map((index) => `[key: ${this.write(index.keyType)}]: ${this.write(index.type)}`),
      ...type.getProperties().filter(isPublic).map((property) => this.#property(property)),
    ]
    const calls = type.getCallSignatures()
    if (calls.length === 1 && !members.length) return this.#signature(calls[0]!, ' =>')
    return block([...calls.map((signature) => this.#signature(signature, ':')), ...members])
  }

  #property(property: TS.Symbol): string {
    const key = `${propertyKey(property.name)}${property.flags & SymbolFlags.Optional ? '?' : ''}`
    const type = this.#checker.getTypeOfSymbol(property)
    // A method's parameters are checked more loosely than a function's, so it must stay a method.
    const methods = property.flags & SymbolFlags.Method ? type.getNonNullableType().getCallSignatures() : []
    if (!methods.length) return `${key}: ${this.write(type)}`
    return methods.map((signature) => `${key}${this.#signature(signature, ':')}`).join('\n')
  }
}
