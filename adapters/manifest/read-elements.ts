import { parse } from 'node:path'
import type TS from 'typescript'
import { exportsOf, isWrapper, ts } from './compiler.js'
import { Evaluator } from './evaluator.js'
import { type Definition, findDefinitions } from './find-definitions.js'
import { reflectedBy } from './form-members.js'
import { commentOn, namedTags } from './jsdoc.js'
import { claimName, documented, type ElementModel, pascalCase } from './model.js'
import type { Sources } from './program.js'
import { readParams } from './read-params.js'
import type { Report } from './report.js'
import { argumentsOf, definingCall, isAbsent, memberOf, type Value } from './values.js'

function declaredName(node: TS.Node): string | undefined {
  if (ts.isClassLike(node) && node.name) return node.name.text
  if (isWrapper(node.parent)) return declaredName(node.parent)
  return ts.isVariableDeclaration(node.parent) && ts.isIdentifier(node.parent.name) ? node.parent.name.text : undefined
}

/** A class's node, and then those of what it extends. */
function lineage(type: Value | undefined): TS.Node[] {
  return !type ? [] : [type.node, ...(type.kind === 'class' ? lineage(type.base) : [])]
}

function ownMembersOf(type: Value, checker: TS.TypeChecker): ElementModel['ownMembers'] {
  const { Static, NonPublicAccessibilityModifier, Readonly } = ts.ModifierFlags
  const members = new Map<string, ElementModel['ownMembers'][number]>()
  const declarations = lineage(type).filter(ts.isClassLike).flatMap((node) => [...node.members])
  for (const member of declarations) {
    const flags = ts.getCombinedModifierFlags(member)
    const name = member.name && ts.isIdentifier(member.name) ? member.name.text : ''
    const isHidden = name.endsWith('Callback') || flags & (Static | NonPublicAccessibilityModifier)
    if (!name || isHidden || members.has(name)) continue
    const hasSetter = declarations.some((other) => ts.isSetAccessor(other) && other.name.getText() === name)
    members.set(name, {
      ...documented(commentOn(member)),
      name,
      type: checker.getTypeAtLocation(member),
      isMethod: ts.isMethodDeclaration(member),
      isReadonly: !!(flags & Readonly) || (ts.isGetAccessor(member) && !hasSetter),
    })
  }
  return [...members.values()]
}

function readElement({ type, registration }: Definition, checker: TS.TypeChecker, report: Report): ElementModel {
  const call = definingCall(type)!
  const { options, component } = argumentsOf(call)
  // What a helper function makes belongs to the place that calls it.
  const home = (ts.findAncestor(type.node.parent, ts.isFunctionLike) && registration?.node) || type.node
  const file = home.getSourceFile().fileName
  const name = declaredName(home) ?? pascalCase(registration?.tag ?? parse(file).name)
  const label = registration ? `<${registration.tag}>` : name
  const form = memberOf(options, 'form', call.node)
  const isFormControl = form.kind === 'call'
  if (!isFormControl && !isAbsent(form)) report.unreadable(call.node, `the options of ${label}`, form.node)
  const formKind = isFormControl ? form.name : undefined
  const comment = commentOn(...new Set([home, ...lineage(type)]), registration?.node, component?.node)
  const params = readParams(call, { label, reflected: reflectedBy(formKind) }, checker, report)
  const [submitted] = isFormControl ? form.args : []
  const formProp = submitted?.kind === 'scalar' ? params.props.find((prop) => prop.name === submitted.value) : undefined
  const fired = namedTags(comment, 'fires', 'event').filter((event) => event.name)
  for (const event of params.events) event.description ??= fired.find((tag) => tag.name === event.name)?.description
  return {
    ...documented(comment),
    ...params,
    name,
    file,
    registration: registration && { tag: registration.tag, file: registration.node.getSourceFile().fileName },
    exports: [],
    isFormControl,
    isCheckbox: formKind === 'formRadio' || (!!formProp && !!(formProp.type.flags & ts.TypeFlags.Boolean)),
    isButton: formKind === 'formButton',
    ownMembers: ownMembersOf(type, checker),
    otherEvents: fired.filter((tag) => !params.events.some((event) => event.name === tag.name)),
    slots: namedTags(comment, 'slot'),
    parts: namedTags(comment, 'csspart', 'part'),
    cssProperties: namedTags(comment, 'cssprop', 'cssproperty'),
    cssStates: namedTags(comment, 'cssstate'),
  }
}

export function readElements(sources: Sources, report: Report): ElementModel[] {
  const checker = sources.program.getTypeChecker()
  const evaluator = new Evaluator(sources.program)
  const definitions = findDefinitions(sources, evaluator, report)
  const files = new Set([...sources.files, ...definitions.map(({ type }) => type.node.getSourceFile())])
  const exported = [...files].flatMap((file) => exportsOf(checker, file).map((symbol) =>
    ({ name: symbol.name, file: file.fileName, value: evaluator.valueOfSymbol(symbol, file) })))
  const takenNames = new Map([...files].map(({ fileName }) => [fileName, new Set<string>()]))
  return definitions.map((definition) => {
    const element = readElement(definition, checker, report)
    return {
      ...element,
      name: claimName(element.name, takenNames.get(element.file)!),
      exports: exported.filter(({ value }) => value === definition.type).map(({ name, file }) => ({ name, file })),
    }
  })
}
