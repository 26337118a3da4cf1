import type * as Schema from 'custom-elements-manifest'
import type TS from 'typescript'
import type { Locate } from './built-paths.js'
import { formMembersName, formMembersOf } from './form-members.js'
import type { NamedTag } from './jsdoc.js'
import { docsOf, type ElementModel } from './model.js'
import { pathFrom } from './paths.js'
import { isOptional, isVoid, type Keyword, typeText } from './type-text.js'

type Field = Schema.CustomElementField
type TypeOf = (type: TS.Type, keywords?: Keyword[]) => Schema.Type

/** Says that a member is the platform's or elko's, and not one of the element's params. */
function fromForm(element: ElementModel): { inheritedFrom: Schema.Reference } {
  return { inheritedFrom: { name: formMembersName(element), package: 'elko' } }
}

function fieldsOf(element: ElementModel, typeOf: TypeOf): Field[] {
  const form = formMembersOf(element)
  return [
    ...element.props.map((prop): Field => ({
      kind: 'field', name: prop.name, ...docsOf(prop), type: typeOf(prop.type, prop.keywords), default: prop.default,
      attribute: prop.attribute, reflects: prop.reflects || undefined,
    })),
    ...element.ownMembers.filter((own) => !own.isMethod).map((own): Field => ({
      kind: 'field', name: own.name, ...docsOf(own), type: typeOf(own.type), readonly: own.isReadonly || undefined,
    })),
    ...form.attributes.map((each): Field => ({
      kind: 'field', ...each, type: { text: each.type }, attribute: each.name, reflects: true, ...fromForm(element),
    })),
    ...form.fields.map((each): Field =>
      ({ kind: 'field', ...each, type: { text: each.type }, readonly: true, ...fromForm(element) })),
  ]
}

function methodsOf(element: ElementModel, checker: TS.TypeChecker, typeOf: TypeOf): Schema.ClassMethod[] {
  return [
    ...element.commands.map(({ name, message, answer, ...docs }): Schema.ClassMethod => ({
      kind: 'method',
      name,
      ...docs,
      parameters:
        isVoid(message) ? [] : [{ name: 'message', type: typeOf(message), optional: isOptional(message) || undefined }],
      return: {
        type: { text: answer ? `Promise<${typeText(checker, checker.getAwaitedType(answer) ?? answer)}>` : 'void' },
      },
    })),
    ...element.ownMembers
      .filter((own) => own.isMethod)
      .map((own): Schema.ClassMethod => {
        const [signature] = own.type.getNonNullableType().getCallSignatures()
        return {
          kind: 'method',
          name: own.name,
          ...docsOf(own),
          parameters: signature?.parameters.map((each) => ({
            name: each.name,
            type: typeOf(checker.getTypeOfSymbol(each)),
          })),
          return: signature && { type: typeOf(signature.getReturnType()) },
        }
      }),
    ...formMembersOf(element).methods.map(({ type, takes, ...rest }): Schema.ClassMethod => ({
      kind: 'method',
      ...rest,
      parameters: takes ? [{ name: takes, type: { text: 'string' } }] : [],
      return: { type: { text: type } },
      ...fromForm(element),
    })),
  ]
}

function declarationOf(element: ElementModel, checker: TS.TypeChecker): Schema.CustomElementDeclaration {
  const typeOf: TypeOf = (type, keywords) => ({ text: typeText(checker, type, keywords) })
  const named = ({ name, description }: NamedTag): Schema.Slot => ({ name, description })
  const fields = fieldsOf(element, typeOf)
  return {
    kind: 'class',
    customElement: true,
    name: element.name,
    tagName: element.registration?.tag,
    ...docsOf(element),
    superclass: { name: 'HTMLElement', package: 'global:' },
    attributes: fields.flatMap(({ kind: _kind, reflects: _reflects, attribute, name, ...rest }) =>
      attribute ? { name: attribute, fieldName: name, ...rest } : []),
    members: [...fields, ...methodsOf(element, checker, typeOf)],
    events: [
      ...element.events.map((event) =>
        ({ name: event.name, ...docsOf(event), type: { text: `CustomEvent<${typeText(checker, event.detail)}>` } })),
      ...element.otherEvents.map((event) => ({ ...named(event), type: { text: event.type ?? 'Event' } })),
      ...formMembersOf(element).events.map((event) => ({ ...event, type: { text: event.type }, ...fromForm(element) })),
    ],
    slots: element.slots.map(named),
    cssParts: element.parts.map(named),
    cssProperties: element.cssProperties.map((each) => ({ ...named(each), syntax: each.type, default: each.default })),
    cssStates: element.cssStates.map(named),
  }
}

/** Paths start in the current folder, which is taken to be the package's. */
export function writeManifest(elements: ElementModel[], checker: TS.TypeChecker, locate: Locate): Schema.Package {
  const modules = new Map<string, Schema.JavaScriptModule>()
  const moduleAt = (file: string): Schema.JavaScriptModule => {
    const path = pathFrom('.', locate(file))
    if (!modules.has(path)) modules.set(path, { kind: 'javascript-module', path, declarations: [], exports: [] })
    return modules.get(path)!
  }
  for (const element of elements) {
    const home = moduleAt(element.file)
    const declaration = { name: element.name, module: home.path }
    const { registration } = element
    home.declarations!.push(declarationOf(element, checker))
    for (const { name, file } of element.exports) {
      // Several sources that pass one name on may be built to one file.
      const exports = moduleAt(file).exports!
      if (!exports.some((other) => other.name === name)) exports.push({ kind: 'js', name, declaration })
    }
    if (registration) {
      const { tag, file } = registration
      moduleAt(file).exports!.push({ kind: 'custom-element-definition', name: tag, declaration })
    }
  }
  return { schemaVersion: '2.1.0', modules: [...modules.keys()].sort().map((path) => modules.get(path)!) }
}
