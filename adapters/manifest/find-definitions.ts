// Finds each element class, and the tag that it is registered as.
import type TS from 'typescript'
import { forEachNode, ts } from './compiler.js'
import type { Evaluator } from './evaluator.js'
import { commentOn, namedTags, tagText } from './jsdoc.js'
import type { Sources } from './program.js'
import { placeOf, type Report, showPlace } from './report.js'
import { definingCall, type ElkoCall, type Value } from './values.js'

export interface Definition {
  /** The call that makes the class, or a subclass of that. */
  type: Value
  registration?: { tag: string; node: TS.Node }
}

const INDIRECT_CALL = /\b(defineElement|elementClass)\.(call|apply|bind)$/
const RESERVED_TAGS = /^(annotation-xml|color-profile|font-face(-(src|uri|format|name))?|missing-glyph)$/

function isValidTag(tag: string): boolean {
  return /^[a-z][^\sA-Z/>\0]*$/.test(tag) && tag.includes('-') && !RESERVED_TAGS.test(tag)
}

function isIgnored(...nodes: TS.Node[]): boolean {
  return tagText(commentOn(...nodes), 'ignore', 'internal') !== undefined
}

function isRegistryCall({ expression }: TS.CallExpression, checker: TS.TypeChecker): boolean {
  if (!ts.isPropertyAccessExpression(expression) || expression.name.text !== 'define') return false
  const owner = checker.getTypeAtLocation(expression.expression)
  if (owner.flags & ts.TypeFlags.Any) return /(^|\.)(customElements|registry)$/.test(expression.expression.getText())
  return owner.getNonNullableType().getSymbol()?.name === 'CustomElementRegistry'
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
  /** By function, the definition in it whose tag may be known where the function is called. */
  const wrappers = new Map<TS.Node, ElkoCall>()

  function register(node: TS.CallExpression, given: Value | undefined, type: Value): void {
    accountedFor.add(definingCall(type)?.node)
    if (isIgnored(node, type.node)) return
    const [told] = namedTags(commentOn(node, type.node), 'tag', 'tagname', 'element', 'customelement')
    const tag = given?.kind === 'scalar' ? String(given.value) : told?.name
    if (tag === undefined) return report.unreadable(node, 'the tag', given?.node ?? node)
    const first = registered.get(tag)
    if (!isValidTag(tag)) {
      report.error(placeOf(node), `${JSON.stringify(tag)} is not a valid tag: it needs lower case and a dash`)
    } else if (!first) {
      registered.set(tag, { type, registration: { tag, node } })
    } else if (first.type !== type) {
      const other = showPlace(placeOf(first.registration.node))
      report.warn(placeOf(node), `<${tag}> is also defined at ${other}, which is kept`)
    }
  }

  function visitDefinition(call: ElkoCall): void {
    const wrapper = call.args[0]?.kind !== 'scalar' && ts.findAncestor(call.node, ts.isFunctionLike)
    if (wrapper && !wrappers.has(wrapper) && !isIgnored(call.node)) wrappers.set(wrapper, call)
    else register(call.node, call.args[0], call)
  }

  function visitWrapperCall(node: TS.Node): void {
    const wrapped = ts.isCallExpression(node) && wrappers.get(evaluator.evaluate(node.expression).node)
    const call = wrapped && evaluator.evaluate(node)
    if (call && call.kind === 'call' && call.node === wrapped.node) register(node, call.args[0], call)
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
      else if (type.kind === 'call') visitDefinition(type)
      else if (!isIgnored(node)) report.unreadable(node, 'this definition', node.arguments.find(ts.isSpreadElement)!)
    } else if (isRegistryCall(node, checker)) {
      visitRegistryCall(node)
    } else if (isLostCall(node, checker) && !isIgnored(node)) {
      report.error(placeOf(node), `cannot read this definition: ${node.expression.getText()} does not lead to elko`)
    } else if (INDIRECT_CALL.test(node.expression.getText()) && !isIgnored(node)) {
      report.unreadable(node, 'this definition', node.expression)
    }
  }

  for (const file of files) forEachNode(file, visit)
  if (wrappers.size) for (const file of files) forEachNode(file, visitWrapperCall)
  for (const call of wrappers.values()) if (!accountedFor.has(call.node)) register(call.node, call.args[0], call)
  const bases = new Set(classes.map((type) => type.kind === 'class' && type.base))
  const types = new Set([...registered.values()].map(({ type }) => type))
  const unregistered = classes.filter((type) =>
    !types.has(type) && !accountedFor.has(type.node) && !bases.has(type) && !isIgnored(type.node))
  return [...registered.values(), ...unregistered.map((type) => ({ type }))]
}
