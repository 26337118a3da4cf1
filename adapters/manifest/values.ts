// What an expression is known to be, without running it.
import type TS from 'typescript'

export type Scalar = string | number | boolean | null | undefined
export type Scope = ReadonlyMap<TS.Node, Value>

export interface Member {
  value: Value
  /** Where its comment is. */
  node: TS.Node
}

export interface ObjectValue {
  kind: 'object'
  node: TS.Node
  members: Map<string, Member>
  /** Spreads and keys that could not be followed, and so may hold any member. */
  gaps: TS.Node[]
}

/** A call to one of elko's functions. */
export interface ElkoCall {
  kind: 'call'
  node: TS.CallExpression
  name: string
  args: Value[]
}

export type Value =
  | ObjectValue
  | ElkoCall
  | { kind: 'scalar'; node: TS.Node; value: Scalar }
  | { kind: 'array'; node: TS.Node; items: Value[] }
  | { kind: 'function'; node: TS.FunctionLikeDeclaration; scope: Scope }
  | { kind: 'class'; node: TS.ClassLikeDeclaration; base: Value | undefined }
  | { kind: 'unknown'; node: TS.Node }

export function unknown(node: TS.Node): Value {
  return { kind: 'unknown', node }
}

export function scalar(node: TS.Node, value: Scalar): Value {
  return { kind: 'scalar', node, value }
}

export function isAbsent(value: Value | undefined): boolean {
  return !value || (value.kind === 'scalar' && value.value === undefined)
}

export function spreadInto(target: ObjectValue, source: Value): void {
  if (source.kind === 'object') {
    source.members.forEach((member, name) => target.members.set(name, member))
    target.gaps.push(...source.gaps)
  } else if (source.kind !== 'scalar') {
    target.gaps.push(source.node)
  }
}

/** The call that made an element class, or the class that it extends. */
export function definingCall(value: Value | undefined): ElkoCall | undefined {
  if (value?.kind === 'class') return definingCall(value.base)
  return value?.kind === 'call' && /^(defineElement|elementClass)$/.test(value.name) ? value : undefined
}

export function argumentsOf({ name, args }: ElkoCall): Record<'options' | 'component', Value | undefined> {
  const [options, component] = args.slice(name === 'defineElement' ? 1 : 0)
  return { options, component }
}

export function memberOf(owner: Value | undefined, name: string, at: TS.Node): Value {
  const call = definingCall(owner)
  if (call && name === 'params') return memberOf(argumentsOf(call).options, name, at)
  if (owner?.kind === 'array') return owner.items[Number(name)] ?? unknown(at)
  if (owner?.kind !== 'object') return owner?.kind === 'unknown' ? owner : unknown(at)
  return owner.members.get(name)?.value ?? (owner.gaps[0] ? unknown(owner.gaps[0]) : scalar(at, undefined))
}

/** As code, which is also JSON wherever JSON can say it. `undefined` unless all of it is plain data. */
export function toLiteral(value: Value): string | undefined {
  if (value.kind === 'scalar') return typeof value.value === 'string' ? JSON.stringify(value.value) : `${value.value}`
  if (value.kind === 'array') {
    const items = value.items.map(toLiteral)
    return items.includes(undefined) ? undefined : `[${items.join(', ')}]`
  }
  if (value.kind !== 'object' || value.gaps.length) return undefined
  const members = [...value.members].map(([name, member]) => [JSON.stringify(name), toLiteral(member.value)])
  return members.some(([, text]) => !text) ? undefined : `{${members.map((pair) => pair.join(': ')).join(', ')}}`
}
