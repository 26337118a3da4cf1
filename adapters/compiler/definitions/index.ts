// Has each definition of an element import only the parts that it needs.
import type { CallExpression, Node, TaggedTemplateExpression } from '@babel/types'
import { returnsOneElement } from '../children.js'
import { childNodes } from '../jsx.js'
import type { Module } from '../module.js'
import { Evaluator, PROP_OPTIONS, UNKNOWN } from './evaluate.js'
import { partsFor } from './parts.js'
import { Scopes } from './scopes.js'

function hasOneElement({ arguments: given }: CallExpression, hasTag: boolean): boolean {
  return given.every(({ type }) => type !== 'SpreadElement') && returnsOneElement(given[hasTag ? 2 : 1])
}

class DefinitionRewriter {
  readonly #module: Module
  readonly #scopes: Scopes
  readonly #evaluator: Evaluator
  /** Where a parenthesis would make a call of the line before. */
  readonly #statementStarts = new Set<number>()

  constructor(module: Module) {
    this.#module = module
    this.#scopes = new Scopes(module.program)
    this.#evaluator = new Evaluator(this.#scopes)
  }

  visit(node: Node): void {
    if (node.type === 'ExpressionStatement') this.#statementStarts.add(node.start!)
    if (node.type === 'CallExpression') this.#rewriteCall(node)
    if (node.type === 'TaggedTemplateExpression' && this.#module.settings.slim) this.#rewriteStyles(node)
    for (const child of childNodes(node)) this.visit(child)
  }

  #rewriteCall(call: CallExpression): void {
    const { runtime, settings } = this.#module
    const name = this.#scopes.elkoNameOf(call.callee) ?? ''
    const member = name.startsWith('prop.') ? name.slice('prop.'.length) : ''
    if (PROP_OPTIONS.has(member) && settings.slim) {
      // esbuild keeps all of a namespace that is exported as `prop` is.
      this.#replace(call.callee, `${runtime}.${member}Prop`)
    } else if (name === 'defineElement' || name === 'elementClass') {
      const hasTag = name === 'defineElement'
      const parts = settings.slim ? this.#partsOf(call, hasTag) : [`...${runtime}.allParts()`]
      if (settings.slim && !hasOneElement(call, hasTag)) parts.push(`${runtime}.anyViewPart`)
      if (settings.server) parts.push(`${runtime}.serverSupportPart`)
      this.#replace(call.callee, `${runtime}.${hasTag ? 'defineWith' : 'classWith'}(${parts.join(', ')})`)
    }
  }

  #partsOf(call: CallExpression, hasTag: boolean): string[] {
    const { file, output, runtime } = this.#module
    const given = this.#evaluator.argumentsOf(call)
    const values = given === UNKNOWN ? [UNKNOWN, UNKNOWN, UNKNOWN] : given
    const [options, component] = values.slice(hasTag ? 1 : 0)
    const { start, end } = call.arguments[0] ?? call
    const tag = typeof values[0] === 'string' ? values[0] : output.original.slice(start!, end!)
    try {
      return partsFor(hasTag ? `<${tag}>` : 'elementClass', options, component).map((part) => `${runtime}.${part}Part`)
    } catch (error) {
      const { line, column } = call.loc!.start
      throw TypeError(`${file}:${line}:${column + 1}: ${(error as Error).message}`, { cause: error })
    }
  }

  /** With no holes, all that the tag does is keep the backslashes. */
  #rewriteStyles({ tag, quasi }: TaggedTemplateExpression): void {
    const { output } = this.#module
    if (this.#scopes.elkoNameOf(tag) !== 'css' || quasi.expressions.length) return
    if (quasi.quasis[0]!.value.raw.includes('\\') || this.#statementStarts.has(tag.start!)) return
    this.#replace(tag, '({ cssText: ')
    output.appendLeft(quasi.end!, ' })')
  }

  #replace(node: Node, code: string): void {
    this.#module.output.update(node.start!, node.end!, code)
  }
}

export function rewriteDefinitions(module: Module): void {
  new DefinitionRewriter(module).visit(module.program)
}
