// What JSX means, as TypeScript and Babel agree on it.
import { parseExpression, type ParserOptions } from '@babel/parser'
import type { Expression, JSXAttribute, JSXElement, JSXFragment, JSXSpreadChild, JSXText, Node } from '@babel/types'
import { canBeCloned, needsNoParent } from '../../src/dom/clone/clonable.js'

export type Jsx = JSXElement | JSXFragment
export type Child = string | Expression | JSXSpreadChild

export function isJsx(node: Node): node is Jsx {
  return node.type === 'JSXElement' || node.type === 'JSXFragment'
}

export function childNodes(node: Node): Node[] {
  return Object.values(node)
    .flat()
    .filter((child): child is Node => typeof child?.type === 'string' && !/^Comment/.test(child.type))
}

const LENIENT: ParserOptions = { plugins: ['jsx'], errorRecovery: true }
const LINE_BREAK = /[\r\n\u2028\u2029]/

/** The parser has the table of entities, and no other way to it. */
function decode(text: string): string {
  return text.includes('&') ? ((parseExpression(`<>${text}</>`, LENIENT) as Jsx).children[0] as JSXText).value : text
}

/** Lines are trimmed where they meet, blank ones are dropped, and the rest are joined. An entity is never trimmed. */
function cleanText({ extra }: JSXText): string {
  const lines = (extra!.raw as string).split(LINE_BREAK)
  const trimmed = lines
    .map((line, index) => (index ? line.trimStart() : line))
    .map((line, index) => (index < lines.length - 1 ? line.trimEnd() : line))
  return decode(trimmed.filter(Boolean).join(' '))
}

export function childrenOf(node: Jsx): Child[] {
  return node.children.flatMap((child): Child[] => {
    if (child.type === 'JSXText') return [cleanText(child)].filter(Boolean)
    if (child.type !== 'JSXExpressionContainer') return [child]
    return child.expression.type === 'JSXEmptyExpression' ? [] : [child.expression]
  })
}

export function attributeName({ name }: JSXAttribute): string {
  return name.type === 'JSXIdentifier' ? name.name : `${name.namespace.name}:${name.name.name}`
}

export function attributeValue({ value }: JSXAttribute): string | true | Expression {
  if (!value) return true
  if (value.type === 'StringLiteral') return value.value
  return value.type === 'JSXExpressionContainer' ? (value.expression as Expression) : value
}

/** The name of an element, or `undefined` for a component or a fragment. */
export function tagOf(node: Jsx): string | undefined {
  const name = node.type === 'JSXElement' ? node.openingElement.name : undefined
  if (name?.type === 'JSXNamespacedName') return `${name.namespace.name}:${name.name.name}`
  return name?.type === 'JSXIdentifier' && name.name !== 'this' && /^[a-z]|-/.test(name.name) ? name.name : undefined
}

/** Whether `test` holds for a part of `node` that is evaluated with it, which a function's body is not. */
function evaluates(node: Node, test: RegExp, intoJsx: boolean): boolean {
  if (/Function|Method/.test(node.type) || (!intoJsx && isJsx(node))) return false
  return test.test(node.type) || childNodes(node).some((child) => evaluates(child, test, intoJsx))
}

/** Whether the expression could read an observable, through a call or a getter, and can be put in a function. */
export function mayBeLive(expression: Expression): boolean {
  return (
    evaluates(expression, /(Call|Member|New|TaggedTemplate)Expression|SpreadElement/, false) &&
    !evaluates(expression, /(Await|Yield)Expression/, true)
  )
}

function attributeNames({ openingElement }: JSXElement): string[] {
  return (openingElement.attributes as JSXAttribute[]).map(attributeName)
}

function hasSpread({ openingElement: { attributes }, children }: JSXElement): boolean {
  return [...attributes, ...children].some(({ type }) => type === 'JSXSpreadAttribute' || type === 'JSXSpreadChild')
}

/** Whether the element can be cloned from a template. */
export function isClonable(node: Jsx): node is JSXElement {
  const tag = tagOf(node)
  if (!tag || hasSpread(node as JSXElement)) return false
  const names = attributeNames(node as JSXElement)
  return !names.includes('children') && canBeCloned(tag, names)
}

/** Whether the child can be cloned with its parent. */
export function isClonablePart(child: Child): child is JSXElement {
  if (typeof child === 'string' || !isJsx(child) || !isClonable(child)) return false
  return !needsNoParent(tagOf(child)!, attributeNames(child))
}
