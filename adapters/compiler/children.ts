// Under `slim`: which kinds of view the source can need. Whatever is not known here may be any kind.
import type { CallExpression, Function as FunctionNode, Identifier, JSXElement, Node } from '@babel/types'
import { isCustomTag, tagName } from '../../src/view/names.js'
import type { Scopes } from './definitions/scopes.js'
import { attributeName, type Child, childNodes, childrenOf, tagOf } from './jsx.js'
import { withoutTypes } from './ko-notes.js'

const ALWAYS_PRIMITIVE = /^((String|Numeric|BigInt|Boolean|Null|Template)Literal|(Binary|Unary)Expression)$/
const PRIMITIVE_PROP = /^prop\.(string|number|boolean)$/
const DEFINES = /^(defineElement|elementClass)$/

function isPlainFunction(node: Node): node is FunctionNode {
  const isFunction = node.type === 'ArrowFunctionExpression' || /^Function(Expression|Declaration)$/.test(node.type)
  return isFunction && !(node as FunctionNode).async && !(node as FunctionNode).generator
}

function mentions(node: Node, name: string): boolean {
  if (node.type === 'Identifier' || node.type === 'JSXIdentifier') return node.name === name
  return childNodes(node).some((child) => mentions(child, name))
}

/** A function that uses its own name may be called with other params than the element's. */
function isCalledOnlyByElement(component: Node): component is FunctionNode {
  if (!isPlainFunction(component)) return false
  const name = component.type === 'FunctionExpression' && component.id?.name
  return !name || !mentions(component.body, name)
}

function returnsIn(node: Node): (Node | null | undefined)[] {
  if (node.type === 'ReturnStatement') return [node.argument]
  return /Function|Method/.test(node.type) ? [] : childNodes(node).flatMap(returnsIn)
}

/** Whether `node` is a function that always returns something for which `test` holds. */
function alwaysReturns(node: Node, test: (result: Node) => boolean): boolean {
  if (!isPlainFunction(node)) return false
  const { body } = node
  if (body.type !== 'BlockStatement') return test(body)
  const last = body.body.filter(({ type }) => type !== 'FunctionDeclaration').at(-1)
  return last?.type === 'ReturnStatement' && returnsIn(body).every((result) => !!result && test(result))
}

/** Whether `test` holds for each value that `given` can choose. */
function isAlways(given: Node, test: (node: Node) => boolean): boolean {
  const node = withoutTypes(given)
  if (node.type === 'ConditionalExpression') return isAlways(node.consequent, test) && isAlways(node.alternate, test)
  if (node.type === 'LogicalExpression') return isAlways(node.left, test) && isAlways(node.right, test)
  return test(node)
}

/** `<slot>` is left out, because it may give way to an element's children. */
function isElement(node: Node): node is JSXElement {
  const tag = node.type === 'JSXElement' ? tagOf(node) : undefined
  return !!tag && tagName(tag) !== 'slot'
}

function mayHaveProp({ openingElement: { attributes } }: JSXElement, name: string): boolean {
  return attributes.some((attribute) => attribute.type !== 'JSXAttribute' || attributeName(attribute) === name)
}

/** One that names a slot may be moved there. */
function staysPut(node: Node): boolean {
  return isElement(node) && !mayHaveProp(node, 'slot')
}

/** The value of a member, if the object's source leaves no doubt about it. */
function memberOf(object: Node | undefined, name: string): Node | undefined {
  const node = object && withoutTypes(object)
  let value: Node | undefined
  for (const property of node?.type === 'ObjectExpression' ? node.properties : []) {
    if (property.type !== 'ObjectProperty' || property.computed || property.key.type !== 'Identifier') value = undefined
    else if (property.key.name === name) value = withoutTypes(property.value)
  }
  return value
}

/** Whether the component's view is always one element, and so needs no markers around it. */
export function returnsOneElement(component: Node | undefined): boolean {
  return !!component && alwaysReturns(withoutTypes(component), (result) => isAlways(result, staysPut))
}

export class ChildKinds {
  readonly #scopes: Scopes
  /** The variables that hold a prop whose values are all primitive. */
  readonly #primitiveProps: Identifier[] = []

  constructor(program: Node, scopes: Scopes) {
    this.#scopes = scopes
    this.#findProps(program)
  }

  /** Whether the element holds fixed text with either elements or live text, but not both. */
  isSimple(node: JSXElement, tag: string): boolean {
    if (mayHaveProp(node, 'children')) return false
    const others = childrenOf(node).filter((child): child is Exclude<Child, string> =>
      typeof child !== 'string' && child.type !== 'StringLiteral')
    // The text in a custom element may be taken to a slot, and stand beside anything there.
    return others.every(isElement) || (!isCustomTag(tag) && others.every((child) => this.#showsText(child)))
  }

  /** A choice between props will not do: it may be live itself, and would then give an observable and no text. */
  #showsText(child: Node): boolean {
    const isPrimitive = (given: Node): boolean => isAlways(given, (node) => this.#isPrimitive(node))
    const node = withoutTypes(child)
    return isPrimitive(node) || this.#isProp(node) || alwaysReturns(node, isPrimitive)
  }

  #isPrimitive(node: Node): boolean {
    const readsProp = node.type === 'CallExpression' && !node.arguments.length && this.#isProp(node.callee)
    return readsProp || ALWAYS_PRIMITIVE.test(node.type)
  }

  #isProp(node: Node): boolean {
    if (node.type !== 'Identifier') return false
    const binding = this.#scopes.bindingOf(node)
    return this.#primitiveProps.some((prop) => prop.name === node.name && this.#scopes.bindingOf(prop) === binding)
  }

  #calls({ callee }: CallExpression, elkoNames: RegExp): boolean {
    return elkoNames.test(this.#scopes.elkoNameOf(callee) ?? '')
  }

  #findProps(node: Node): void {
    if (node.type === 'CallExpression' && this.#calls(node, DEFINES)) this.#noteProps(node)
    for (const child of childNodes(node)) this.#findProps(child)
  }

  #noteProps(definition: CallExpression): void {
    const hasTag = this.#scopes.elkoNameOf(definition.callee) === 'defineElement'
    const [options, component] = definition.arguments.slice(hasTag ? 1 : 0)
    const pattern = component && isCalledOnlyByElement(component) ? component.params[0] : undefined
    for (const property of pattern?.type === 'ObjectPattern' ? pattern.properties : []) {
      if (property.type !== 'ObjectProperty' || property.computed) continue
      const { key, value } = property
      if (key.type !== 'Identifier' || value.type !== 'Identifier' || this.#scopes.isReassigned(value)) continue
      if (this.#isPrimitiveSpec(memberOf(memberOf(options, 'params'), key.name))) this.#primitiveProps.push(value)
    }
  }

  /** Such a prop converts whatever it is given, but not its default. */
  #isPrimitiveSpec(spec: Node | undefined): boolean {
    if (spec?.type !== 'CallExpression' || !this.#calls(spec, PRIMITIVE_PROP)) return false
    const [fallback] = spec.arguments
    return !fallback || ALWAYS_PRIMITIVE.test(fallback.type)
  }
}
