// Which declaration a name in a module refers to.
import type { Identifier, JSXIdentifier, Node, Program, StringLiteral } from '@babel/types'
import { childNodes } from '../jsx.js'

export interface Binding {
  /** The node within which the name means this. */
  readonly scope: Node
  /** For `const name = …`, a function or a class: what the name stands for. */
  readonly value?: Node | undefined
  /** For an import: where from, and the export or `*`. */
  readonly imported?: { source: string; name: string }
}

/** A use of a variable, in code or as a tag. */
export type Name = Identifier | JSXIdentifier

const IS_FUNCTION = /Function|Method$/
const HOLDS_VARS = /^(Program|StaticBlock|TSModuleBlock)$|Function|Method$/
const IS_BLOCK = /^(BlockStatement|SwitchStatement|For\w*Statement|CatchClause|ClassExpression)$/

/** The identifiers that a pattern declares or assigns. */
export function namesIn(pattern: Node | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case 'Identifier': return [pattern]
    case 'ObjectPattern': return pattern.properties.flatMap(namesIn)
    case 'ObjectProperty': return namesIn(pattern.value)
    case 'ArrayPattern': return pattern.elements.flatMap(namesIn)
    case 'RestElement': return namesIn(pattern.argument)
    case 'AssignmentPattern': return namesIn(pattern.left)
    case 'TSParameterProperty': return namesIn(pattern.parameter)
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion': return namesIn(pattern.expression)
    default: return []
  }
}

/** The variables that `node` writes. A `var` counts, because it may declare a parameter or a function again. */
function namesAssignedBy(node: Node): Identifier[] {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement': return namesIn(node.left)
    case 'UpdateExpression': return namesIn(node.argument)
    case 'VariableDeclaration': return node.kind === 'var' ? node.declarations.flatMap(({ id }) => namesIn(id)) : []
    default: return []
  }
}

/** The child that is spelled like a variable but names a member. */
function memberNameOf(node: Node): Node | undefined {
  if ('computed' in node && node.computed) return undefined
  if ('key' in node) return node.key
  return 'property' in node ? node.property : undefined
}

/** The name of an import or an export, which may be in quotes. */
export function nameOf(node: Identifier | StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}

const lengthOf = (node: Node): number => node.end! - node.start!
const contains = (outer: Node, inner: Node): boolean => outer.start! <= inner.start! && inner.end! <= outer.end!

export class Scopes {
  /** By name, the narrowest scope first. */
  readonly #bindings = new Map<string, Binding[]>()
  /** By name, the identifiers that are no member's name and in no type. */
  readonly #mentions = new Map<string, Identifier[]>()
  readonly #assigned: Identifier[] = []
  readonly #exported = new Set<string>()

  constructor(program: Program) {
    this.#visit(program, program, program)
    for (const bindings of this.#bindings.values()) bindings.sort((a, b) => lengthOf(a.scope) - lengthOf(b.scope))
  }

  bindingOf(name: Name): Binding | undefined {
    return this.#bindings.get(name.name)?.find(({ scope }) => contains(scope, name))
  }

  isReassigned(name: Name): boolean {
    return this.#assigned.some((other) => this.#isSame(name, other))
  }

  /** Whether `name` is the only use of its variable, so that no other code can change what is in it. */
  isOnlyUse(name: Identifier): boolean {
    const mentions = this.#mentions.get(name.name)!.filter((other) => this.#isSame(name, other))
    // The other one is the declaration.
    return mentions.length === 2 && !this.#exported.has(name.name)
  }

  /** The export of elko that `node` is, such as `css` or `prop.number`. */
  elkoNameOf(node: Node): string | undefined {
    if (node.type === 'Identifier') {
      const imported = this.bindingOf(node)?.imported
      return imported?.source === 'elko' ? imported.name : undefined
    }
    if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier') return undefined
    const owner = this.elkoNameOf(node.object)
    return owner === '*' ? node.property.name : owner && `${owner}.${node.property.name}`
  }

  #isSame(a: Name, b: Name): boolean {
    return a.name === b.name && this.bindingOf(a) === this.bindingOf(b)
  }

  #declare(pattern: Node | null | undefined, binding: Binding): void {
    for (const { name } of namesIn(pattern)) this.#bindings.set(name, [...(this.#bindings.get(name) ?? []), binding])
  }

  #noteDeclarations(node: Node, block: Node, varScope: Node): void {
    if (IS_FUNCTION.test(node.type) && 'params' in node) {
      for (const param of node.params) this.#declare(param, { scope: node })
    }
    switch (node.type) {
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          const whole = specifier.type === 'ImportNamespaceSpecifier' ? '*' : 'default'
          const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : whole
          this.#declare(specifier.local, { scope: block, imported: { source: node.source.value, name } })
        }
        break
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          const value = node.kind === 'const' && id.type === 'Identifier' ? (init ?? undefined) : undefined
          this.#declare(id, { scope: node.kind === 'var' ? varScope : block, value })
        }
        break
      case 'FunctionDeclaration':
      case 'ClassDeclaration':
        return this.#declare(node.id, { scope: block, value: node })
      case 'FunctionExpression':
      case 'ClassExpression':
        return this.#declare(node.id, { scope: node })
      case 'TSEnumDeclaration':
      case 'TSModuleDeclaration':
      case 'TSImportEqualsDeclaration':
        return this.#declare(node.id, { scope: block })
      case 'CatchClause':
        return this.#declare(node.param, { scope: node })
    }
  }

  #noteUses(node: Node): void {
    this.#assigned.push(...namesAssignedBy(node))
    if (node.type === 'Identifier') {
      if (!this.#mentions.has(node.name)) this.#mentions.set(node.name, [])
      this.#mentions.get(node.name)!.push(node)
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration?.type === 'VariableDeclaration') {
      for (const { name } of node.declaration.declarations.flatMap(({ id }) => namesIn(id))) this.#exported.add(name)
    }
  }

  #visit(node: Node, block: Node, varScope: Node): void {
    if (node.type === 'TSTypeQuery') return
    this.#noteDeclarations(node, block, varScope)
    this.#noteUses(node)
    const innerVarScope = HOLDS_VARS.test(node.type) ? node : varScope
    const innerBlock = HOLDS_VARS.test(node.type) || IS_BLOCK.test(node.type) ? node : block
    const memberName = memberNameOf(node)
    for (const child of childNodes(node)) if (child !== memberName) this.#visit(child, innerBlock, innerVarScope)
  }
}
