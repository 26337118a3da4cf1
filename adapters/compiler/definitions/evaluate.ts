// What the source says of a definition, as stand-ins for its values. Nothing is run.
import type {
  CallExpression, Function as FunctionNode, Identifier, Node, ObjectExpression, TemplateLiteral,
} from '@babel/types'
import { CREATE_PARAM } from '../../../src/view/params/definition.js'
import { childNodes } from '../jsx.js'
import type { Scopes } from './scopes.js'

/** Stands for whatever only running the code would tell. It may be a member of a value that is known. */
export const UNKNOWN = Symbol('unknown')

/** Stands for a function that cannot see its second argument. */
export const UNARY = (): void => {}
const ANY_FUNCTION = (): void => {}

/** By kind of prop, which argument holds its options. */
export const PROP_OPTIONS = new Map(
  Object.entries({ string: 1, number: 1, boolean: 1, json: 1, value: 1, oneOf: 2, custom: 2 }),
)

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function usesArguments(node: Node): boolean {
  return (node.type === 'Identifier' && node.name === 'arguments') || childNodes(node).some(usesArguments)
}

function isUnary(node: FunctionNode): boolean {
  const [first, second] = node.params
  return !second && first?.type !== 'RestElement' && !usesArguments(node)
}

export class Evaluator {
  readonly #scopes: Scopes
  /** The variables being evaluated, any of which may refer to itself. */
  readonly #open = new Set<Node>()
  /** The stand-ins for what nobody is to change: css results and params. */
  readonly #readOnly = new WeakSet<object>()

  constructor(scopes: Scopes) {
    this.#scopes = scopes
  }

  evaluate(node: Node | null | undefined): unknown {
    switch (node?.type) {
      case undefined:
        return undefined
      case 'NullLiteral':
        return null
      case 'StringLiteral':
      case 'NumericLiteral':
      case 'BooleanLiteral':
        return node.value
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
      case 'TSTypeAssertion':
        return this.evaluate(node.expression)
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
      case 'FunctionDeclaration':
        return isUnary(node) ? UNARY : ANY_FUNCTION
      case 'ClassExpression':
      case 'ClassDeclaration':
        return ANY_FUNCTION
      case 'Identifier':
        return this.#variable(node)
      case 'TemplateLiteral':
        return this.#text(node, 'cooked')
      case 'TaggedTemplateExpression':
        if (this.#scopes.elkoNameOf(node.tag) !== 'css') return UNKNOWN
        return this.#fixed({ cssText: this.#text(node.quasi, 'raw') })
      case 'ArrayExpression':
        return this.#list(node.elements)
      case 'ObjectExpression':
        return this.#object(node)
      case 'CallExpression':
        return this.#call(node)
      default:
        return UNKNOWN
    }
  }

  /** The values of a call's arguments. */
  argumentsOf(call: CallExpression): unknown[] | typeof UNKNOWN {
    return this.#list(call.arguments)
  }

  #fixed(value: object): object {
    this.#readOnly.add(value)
    return value
  }

  #variable(name: Identifier): unknown {
    const binding = this.#scopes.bindingOf(name)
    if (!binding) return name.name === 'undefined' ? undefined : UNKNOWN
    if (!binding.value || this.#open.has(binding.value) || this.#scopes.isReassigned(name)) return UNKNOWN
    this.#open.add(binding.value)
    const value = this.evaluate(binding.value)
    this.#open.delete(binding.value)
    const isChangeable = typeof value === 'object' && value !== null && !this.#readOnly.has(value)
    return isChangeable && !this.#scopes.isOnlyUse(name) ? UNKNOWN : value
  }

  /** With `raw` it is the text of a css result, where a hole may be another. */
  #text({ quasis, expressions }: TemplateLiteral, kind: 'raw' | 'cooked'): string | typeof UNKNOWN {
    const holes = expressions.map((expression) => {
      const value = this.evaluate(expression)
      return kind === 'raw' && isRecord(value) ? value.cssText : value
    })
    if (!holes.every((hole) => typeof hole === 'string' || typeof hole === 'number')) return UNKNOWN
    return String.raw({ raw: quasis.map(({ value }) => value[kind] ?? '') }, ...holes)
  }

  #list(nodes: (Node | null)[]): unknown[] | typeof UNKNOWN {
    const values: unknown[] = []
    for (const node of nodes) {
      const items = node?.type === 'SpreadElement' ? this.evaluate(node.argument) : [this.evaluate(node)]
      if (!Array.isArray(items)) return UNKNOWN
      values.push(...items)
    }
    return values
  }

  #object({ properties }: ObjectExpression): unknown {
    const members: Record<string, unknown> = {}
    for (const property of properties) {
      if (property.type === 'SpreadElement') {
        const spread = this.evaluate(property.argument)
        if (!isRecord(spread)) return UNKNOWN
        Object.assign(members, spread)
      } else {
        const { key, computed } = property
        const name = key.type === 'Identifier' && !computed ? key.name : this.evaluate(key)
        // A method or a getter could change the other members.
        if (typeof name !== 'string' || name === '__proto__' || property.type === 'ObjectMethod') return UNKNOWN
        members[name] = this.evaluate(property.value)
      }
    }
    return members
  }

  #call(call: CallExpression): unknown {
    const name = this.#scopes.elkoNameOf(call.callee) ?? ''
    if (/^form(Control|Radio|Button)$/.test(name)) return ANY_FUNCTION
    if (/^(command|event|query)$/.test(name)) return this.#fixed({ kind: name, [CREATE_PARAM]: ANY_FUNCTION })
    const position = name.startsWith('prop.') ? PROP_OPTIONS.get(name.slice('prop.'.length)) : undefined
    const values = position ? this.argumentsOf(call) : UNKNOWN
    if (values === UNKNOWN) return UNKNOWN
    const options = values[position!] ?? {}
    if (!isRecord(options)) return UNKNOWN
    return this.#fixed({ kind: 'prop', options: name === 'prop.value' ? { ...options, attribute: false } : options })
  }
}
