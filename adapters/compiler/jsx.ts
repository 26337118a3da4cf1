// What JSX means, as TypeScript and Babel agree on it.
import type { Expression, JSXAttribute, JSXElement, JSXFragment, JSXSpreadChild, Node } from '@babel/types'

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

/** Lines are trimmed where they meet, blank ones are dropped, and the rest are joined with a space. */
function cleanText(text: string): string {
  return text
    .split(/[ \t]*(?:\r\n|\n|\r)[ \t]*/)
    .filter(Boolean)
    .join(' ')
}

export function childrenOf(node: Jsx): Child[] {
  return node.children.flatMap((child): Child[] => {
    if (child.type === 'JSXText') return [cleanText(child.value)].filter(Boolean)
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

const NEEDS_MOUNTING = /^ko-|^(slot|children|data-bind|__proto__)$/

/** Whether the element can be part of a template. A clone of the others would not be the same as a new one. */
export function isClonable(node: Jsx): node is JSXElement {
  const tag = tagOf(node)
  return (
    !!tag &&
    !/[-:]|^(slot|template|script)$/.test(tag) &&
    !node.children.some((child) => child.type === 'JSXSpreadChild') &&
    (node as JSXElement).openingElement.attributes.every(
      (attribute) => attribute.type === 'JSXAttribute' && !NEEDS_MOUNTING.test(attributeName(attribute)),
    )
  )
}
