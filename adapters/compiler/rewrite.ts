// Replaces the JSX in a module, and leaves each expression in it where it stands, so that source maps stay exact.
import type { Expression, JSXAttribute, JSXElement, Node, ObjectExpression } from '@babel/types'
import type MagicString from 'magic-string'
import { KO_NAME } from '../../src/view/ko-strings.js'
import { withColon } from '../../src/view/names.js'
import { ChildKinds } from './children.js'
import { Names } from './components.js'
import { Scopes } from './definitions/scopes.js'
import {
  attributeName,
  attributeValue,
  type Child,
  childNodes,
  childrenOf,
  isClonable,
  isClonablePart,
  isJsx,
  type Jsx,
  mayBeLive,
  tagOf,
} from './jsx.js'
import { literalText, needsGuard, noteFor } from './ko-notes.js'
import type { Module } from './module.js'
import { type NamedRules, type Plan, planElement } from './rules.js'

/** New code, or a node whose source is kept. */
type Piece = string | Node

/** These take a function or an observable as it is. */
const STAYS_AS_WRITTEN = /^(on[A-Z:$]|ref$|key$|bind[:$])/

const literal = (value: unknown): string => JSON.stringify(value)
const keyOf = (name: string): string => (name === '__proto__' ? `[${literal(name)}]` : literal(name))
const joined = (lists: Piece[][]): Piece[] => lists.flatMap((list, index) => (index ? [', ', ...list] : list))

function isListener(tag: string, name: string): boolean {
  return STAYS_AS_WRITTEN.test(name) || KO_NAME.test(name) || (name.startsWith('on') && !tag.includes('-'))
}

export class Rewriter {
  hasJsx = false
  readonly #output: MagicString
  readonly #runtime: string
  readonly #footer: string[]
  // Only under `slim`.
  readonly #names: Names | undefined
  readonly #kinds: ChildKinds | undefined

  constructor({ file, program, output, runtime, footer, settings }: Module) {
    if (settings.slim) {
      const scopes = new Scopes(program)
      this.#names = new Names(program, settings.followsImports ? file : undefined, scopes)
      this.#kinds = new ChildKinds(program, scopes)
    }
    this.#footer = footer
    this.#output = output
    this.#runtime = runtime
  }

  visit(node: Node): void {
    if (isJsx(node)) {
      this.hasJsx = true
      return this.#replace(node, this.#describe(node))
    }
    for (const child of childNodes(node)) this.visit(child)
    if (node.type === 'ObjectExpression') this.#noteLiterals(node)
  }

  /** Any object may come to be spread on a tag. */
  #noteLiterals({ properties }: ObjectExpression): void {
    for (const property of properties) {
      const note = property.type === 'ObjectProperty' && noteFor(literalText(property.key) ?? '', property.value)
      if (note) this.#output.appendLeft(property.end!, note)
    }
  }

  #replace(node: Node, pieces: Piece[]): void {
    // `return<p />` needs a space once it is a call.
    let [position, code] = [node.start!, /\w/.test(this.#output.original[node.start! - 1] ?? '') ? ' ' : '']
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        code += piece
      } else {
        this.#output.update(position, piece.start!, code)
        this.visit(piece)
        ;[position, code] = [piece.end!, '']
      }
    }
    this.#output.update(position, node.end!, code)
  }

  #value(value: string | true | Expression, isLive: boolean, wrapper = 'live'): Piece[] {
    if (typeof value !== 'object') return [literal(value)]
    if (isJsx(value)) return this.#describe(value)
    return isLive && mayBeLive(value) ? [`${this.#runtime}.${wrapper}(() => (`, value, '))'] : ['(', value, ')']
  }

  #attributeValue(attribute: JSXAttribute, tag: string | undefined): Piece[] {
    const name = attributeName(attribute)
    // On a custom element, only the value tells a listener such as `onclick` from a prop such as `online`.
    const wrapper = name.startsWith('on') ? 'liveUnlessListener' : 'live'
    return this.#value(attributeValue(attribute), !!tag && !isListener(tag, name), wrapper)
  }

  #describe(node: Jsx): Piece[] {
    const tag = tagOf(node)
    const children = childrenOf(node)
    const isSlim = !!this.#names
    // One element alone is made as fast as it is cloned.
    if (!isSlim && isClonable(node) && children.some(isClonablePart)) return this.#fromTemplate(node)
    const plan = isSlim && tag ? planElement(node as JSXElement, tag) : undefined
    const opening = node.type === 'JSXElement' ? node.openingElement : undefined
    const isGuarded = !!opening && needsGuard(opening)
    let isAfterSpread = false
    const props = (opening?.attributes ?? []).map((attribute): Piece[] => {
      if (attribute.type !== 'JSXAttribute') {
        isAfterSpread = true
        return ['...(', attribute.argument, ')']
      }
      const name = attributeName(attribute)
      const note = isGuarded || !tag ? noteFor(name, attributeValue(attribute), isAfterSpread) : ''
      return [`${keyOf(plan ? withColon(name) : name)}: `, ...this.#attributeValue(attribute, tag), note]
    })
    // A component's children are one of its params.
    const isLive = !!tag || !opening
    const isSpread = (child: Child): boolean => typeof child === 'object' && child.type === 'JSXSpreadChild'
    const values = children.map((child): Piece[] =>
      typeof child === 'object' && child.type === 'JSXSpreadChild' ?
        ['...(', child.expression, ')']
      : this.#value(child, isLive),
    )
    if (values.length) {
      props.push(
        values.length > 1 || children.some(isSpread) ?
          ['children: [', ...joined(values), ']']
        : ['children: ', ...values[0]!],
      )
    }
    const object = ['{', ...joined(props), '}']
    if (plan) return this.#withRules(plan, this.#kinds!.isSimple(node as JSXElement, plan.tag), object)
    const type = tag ? literal(tag) : (opening?.name ?? `${this.#runtime}.Fragment`)
    const isComponent = isSlim && !tag && (!opening || this.#names!.isComponent(opening.name))
    const [plain, guarded] = isComponent ? ['describe', 'guardedComponent'] : ['jsx', 'guardedJsx']
    return [`${this.#runtime}.${isGuarded ? guarded : plain}(`, type, ', ', ...object, ')']
  }

  #withRules({ tag, parts, rules, lateRules }: Plan, isSimple: boolean, props: Piece[]): Piece[] {
    const runtime = this.#runtime
    const record = (named: NamedRules): string =>
      `, {${named.map(([prop, rule]) => `${literal(prop)}: ${runtime}.${rule}`).join(', ')}}`
    const records = lateRules.length ? [rules, lateRules] : rules.length ? [rules] : []
    // Inside the call, because a statement that starts with a bracket would continue the one before it.
    const calls = parts.map((part) => `${runtime}.${part}(), `).join('')
    const type = calls ? `(${calls}${literal(tag)})` : literal(tag)
    return [`${runtime}.${isSimple ? 'simpleTag' : 'tag'}(${type}, `, ...props, `${records.map(record).join('')})`]
  }

  #fromTemplate(root: JSXElement): Piece[] {
    const values: Piece[][] = []
    const hole = (value: Piece[]): string => `v[${values.push(value) - 1}]`
    const shapeOf = (node: JSXElement): string => {
      const tag = tagOf(node)
      const props = (node.openingElement.attributes as JSXAttribute[]).map((attribute) => {
        const value = attributeValue(attribute)
        const code = typeof value === 'object' ? hole(this.#attributeValue(attribute, tag)) : literal(value)
        return `${keyOf(attributeName(attribute))}: ${code}`
      })
      const children = (childrenOf(node) as (string | Expression)[]).map((child) =>
        typeof child === 'string' ? literal(child)
        : isClonablePart(child) ? shapeOf(child)
        : hole(this.#value(child, true)),
      )
      if (children.length) props.push(`children: ${children.length > 1 ? `[${children.join(', ')}]` : children[0]}`)
      return `${this.#runtime}.jsx(${literal(tag)}, {${props.join(', ')}})`
    }
    const shape = shapeOf(root)
    const name = `${this.#runtime}${this.#footer.length}`
    // A declaration, which is hoisted: a cycle of imports can run this module's functions before its statements.
    this.#footer.push(`function ${name}(v) { return ${shape} }`)
    return [`${this.#runtime}.fill(${name}, [`, ...joined(values), '])']
  }
}
