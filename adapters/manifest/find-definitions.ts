// Finds each element class, and the tag that it is registered as.
import type TS from 'typescript'
import { forEachNode, ts } from './compiler.js'
import type { Evaluator } from './evaluator.js'
import { commentOn, tagText } from './jsdoc.js'
import type { Sources } from './program.js'
import { placeOf, type Report, showPlace } from './report.js'
import { definingCall, type Value } from './values.js'

export interface Definition {
  /** The call that makes the class, or a subclass of that. */
  type: Value
  registration?: { tag: string; node: TS.Node }
}

const RESERVED_TAGS = /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/

function isValidTag(tag: string): boolean {
  return /^[a-z][^\sA-Z/>\0]*$/.test(tag) && tag.includes('-') && !RESERVED_TAGS.test(tag)
}

function isIgnored(...nodes: TS.Node[]): boolean {
  return tagText(commentOn(...nodes), 'ignore', 'internal') !== undefined
}

function isRegistryCall({ expression }: TS.CallExpression, checker: TS.TypeChecker): boolean {
  if (!ts.isPropertyAccessExpression(expression) || expression.name.text !== 'define') return false
  const owner = checker.getTypeAtLocation(expression.expression).getNonNullableType()
  return owner.getSymbol()?.name === 'CustomElementRegistry' || /(customElements|registry)$/i.test(expression.expression.getText())
}

/** A call that has the name of one of ours, imported from a module that was not found. */
function isLostCall({ expression }: TS.CallExpression, checker: TS.TypeChecker): boolean {
  if (!(checker.getTypeAtLocation(expression).flags & ts.TypeFlags.Any)) return false
  const [declaration] = checker.getSymbolAtLocation(expression)?.declarations ?? []
  const imported = declaration && ts.isImportSpecifier(declaration) ? declaration.propertyName : undefined
  return /(^|\.)(defineElement|elementClass)$/.test((imported ?? expression).getText())
}

export function findDefinitions({ program, files }: Sources, evaluator: Evaluator, report: Report): Definition[] {
  const checker = program.getTypeChecker()
  const registered = new Map<string, Required<Definition>>()
  const classes: Value[] = []
  /** The calls behind classes that something has tried to register. */
  const accountedFor = new Set<TS.Node | undefined>()

  function register(node: TS.CallExpression, given: Value | undefined, type: Value): void {
    accountedFor.add(definingCall(type)?.node)
    if (isIgnored(node, type.node)) return
    const tag = given?.kind === 'scalar' ? String(given.value) : tagText(commentOn(node, type.node), 'tag', 'tagname')
    if (tag === undefined) return report.unreadable(node, 'the tag', given?.node ?? node)
    const first = registered.get(tag)
    if (!isValidTag(tag)) {
      report.error(placeOf(node), `${JSON.stringify(tag)} is not a valid tag: it needs lower case and a dash`)
    } else if (!first) {
      registered.set(tag, { type, registration: { tag, node } })
    } else if (first.type !== type) {
      report.warn(placeOf(node), `<${tag}> is also defined at ${showPlace(placeOf(first.registration.node))}, which is kept`)
    }
  }

  function visitRegistryCall(node: TS.CallExpression): void {
    const [tag, type] = node.arguments.map((argument) => evaluator.evaluate(argument))
    if (type && definingCall(type)) register(node, tag, type)
    else if (isIgnored(node)) return
    else if (type?.kind !== 'class') report.unreadable(node, 'the class that is registered here', type?.node ?? node)
    else report.warn(placeOf(node), 'this class is not known to come from elementClass, so it is left out')
  }

  function visit(node: TS.Node): void {
    if (ts.isClassDeclaration(node) && node.heritageClauses && definingCall(evaluator.evaluate(node))) {
      classes.push(evaluator.evaluate(node))
    }
    if (!ts.isCallExpression(node)) return
    const name = evaluator.elkoFunctionOf(node)
    if (name === 'defineElement' || name === 'elementClass') {
      const type = evaluator.evaluate(node)
      if (type.kind === 'call' && name === 'elementClass') classes.push(type)
      else if (type.kind === 'call') register(node, type.args[0], type)
      else if (!isIgnored(node)) report.unreadable(node, 'this definition', node.arguments.find(ts.isSpreadElement) ?? node)
    } else if (isRegistryCall(node, checker)) {
      visitRegistryCall(node)
    } else if (isLostCall(node, checker) && !isIgnored(node)) {
      report.error(placeOf(node), `cannot read this definition: ${node.expression.getText()} does not lead to elko`)
    } else if (/\b(defineElement|elementClass)\.(call|apply|bind)$/.test(node.expression.getText()) && !isIgnored(node)) {
      report.unreadable(node, 'this definition', node.expression)
    }
  }

  for (const file of files) forEachNode(file, visit)
  const bases = new Set(classes.map((type) => type.kind === 'class' && type.base))
  const types = new Set([...registered.values()].map(({ type }) => type))
  const unregistered = classes.filter((type) =>
    !types.has(type) && !accountedFor.has(type.node) && !bases.has(type) && !isIgnored(type.node))
  return [...registered.values(), ...unregistered.map((type) => ({ type }))]
}
