// Types as people read them. type-writer.ts writes them for the compiler.
import type TS from 'typescript'
import { ts } from './compiler.js'

export type Keyword = string | number

function membersOf(type: TS.Type): TS.Type[] {
  return type.isUnion() ? type.types : [type]
}

/** The values of a type that is only a choice of strings or numbers, and perhaps `undefined`. */
export function keywordsOf(type: TS.Type): Keyword[] | undefined {
  const members = membersOf(type).filter((member) => !(member.flags & ts.TypeFlags.Undefined))
  const values = members.flatMap((member) => (member.isStringLiteral() || member.isNumberLiteral() ? member.value : []))
  return values.length && values.length === members.length ? values : undefined
}

export function isVoid(type: TS.Type): boolean {
  return !!(type.flags & ts.TypeFlags.Void)
}

export function isOptional(type: TS.Type): boolean {
  return membersOf(type).some((member) => member.flags & (ts.TypeFlags.Void | ts.TypeFlags.Undefined))
}

/** Such a type is spelled out even if it has a name, because tools choose their controls by the text. */
export function isUnionOfPrimitives(type: TS.Type): boolean {
  const { StringLike, NumberLike, BooleanLike, Undefined, Null, EnumLike } = ts.TypeFlags
  const primitive = StringLike | NumberLike | BooleanLike | Undefined | Null
  return type.isUnion() && type.types.every(({ flags }) => flags & primitive && !(flags & EnumLike))
}

export function typeText(checker: TS.TypeChecker, type: TS.Type, keywords = keywordsOf(type)): string {
  if (keywords) {
    return keywords.map((each) => JSON.stringify(each)).concat(isOptional(type) ? 'undefined' : []).join(' | ')
  }
  const { NoTruncation, UseAliasDefinedOutsideCurrentScope, InTypeAlias } = ts.TypeFormatFlags
  const flags = NoTruncation | UseAliasDefinedOutsideCurrentScope | (isUnionOfPrimitives(type) ? InTypeAlias : 0)
  // An empty array that nothing annotates is inferred as never[].
  return checker.typeToString(type, undefined, flags).replace(/(?<!["\w$])never\[\]/g, 'unknown[]')
}
