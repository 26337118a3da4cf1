// Tells the runtime which strings in `ko-*` are literals of the source. See src/view/ko-strings.ts.
import type { Expression, JSXOpeningElement, Node } from '@babel/types'
import { KO_NAME, NOTE_PREFIX } from '../../src/view/ko-strings.js'
import { attributeName, attributeValue } from './jsx.js'

type Value = string | true | Node

export function withoutTypes(node: Node): Node {
  const isTyped = /^TS(As|Satisfies|NonNull)Expression$/.test(node.type)
  return isTyped ? withoutTypes((node as { expression: Expression }).expression) : node
}

export function literalText(value: Value): string | undefined {
  if (typeof value !== 'object') return value === true ? undefined : value
  const node = withoutTypes(value)
  if (node.type === 'StringLiteral') return node.value
  return node.type === 'TemplateLiteral' && !node.expressions.length ? node.quasis[0]!.value.cooked! : undefined
}

/** The code of `params` or `this.params`, which can be evaluated a second time. */
function pathOf(given: Node): string | undefined {
  const node = withoutTypes(given)
  if (node.type === 'Identifier') return node.name
  if (node.type === 'ThisExpression') return 'this'
  if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier') return undefined
  const path = pathOf(node.object)
  return path && `${path}.${node.property.name}`
}

// By way of `globalThis`, because a view may well have a component named `Symbol`.
const keyOf = (name: string): string => `[globalThis.Symbol.for(${JSON.stringify(NOTE_PREFIX + name)})]`

/** For `params['ko-text']`, the code that reads the note which came with it. */
function forwardedNote(value: Value): string | undefined {
  const node = typeof value === 'object' ? withoutTypes(value) : undefined
  if (node?.type !== 'MemberExpression' && node?.type !== 'OptionalMemberExpression') return undefined
  const [path, name] = [pathOf(node.object), literalText(node.property)]
  return path && name && KO_NAME.test(name) ? `${path}?.${keyOf(name)}` : undefined
}

/** The code to put after a property. `replaces` has it cancel a note that an earlier spread may have brought. */
export function noteFor(name: string, value: Value, replaces = false): string {
  if (!KO_NAME.test(name)) return ''
  const note = JSON.stringify(literalText(value)) ?? forwardedNote(value) ?? (replaces && 'void 0')
  return note ? `, ${keyOf(name)}: ${note}` : ''
}

/** Whether a string that is no literal could be among the element's `ko-*`. */
export function needsGuard({ attributes }: JSXOpeningElement): boolean {
  return attributes.some((attribute) => {
    if (attribute.type !== 'JSXAttribute') return true
    const value = attributeValue(attribute)
    return KO_NAME.test(attributeName(attribute)) && value !== true && literalText(value) === undefined
  })
}
