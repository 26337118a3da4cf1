// Types as people read them. type-writer.ts writes them for the compiler.
import type TS from 'typescript'
import { ts } from './compiler.js'

function membersOf(type: TS.Type): TS.Type[] {
  return type.isUnion() ? type.types : [type]
}

/** The values of a type that is only a choice of strings or numbers, and perhaps `undefined`. */
export function keywordsOf(type: TS.Type): (string | number)[] | undefined {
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

export function typeText(checker: TS.TypeChecker, type: TS.Type): string {
  // Spelled out even if they have a name, because tools make their menus from this text.
  const keywords = keywordsOf(type)?.map((keyword) => JSON.stringify(keyword))
  if (keywords) return [...keywords, ...(isOptional(type) ? ['undefined'] : [])].join(' | ')
  const { NoTruncation, UseAliasDefinedOutsideCurrentScope } = ts.TypeFormatFlags
  // An empty array that nothing annotates is inferred as never[].
  return checker.typeToString(type, undefined, NoTruncation | UseAliasDefinedOutsideCurrentScope)
    .replace(/(?<!["\w$])never\[\]/g, 'unknown[]')
}
