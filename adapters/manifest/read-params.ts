// Names, options and defaults come from the code's values, and types from the checker.
import type TS from 'typescript'
import { kebabCase } from '../../src/view/attributes.js'
import { notifyEventOf } from '../../src/view/params/notify.js'
import { ts } from './compiler.js'
import { commentOn } from './jsdoc.js'
import { documented, type Documented, type ParamsModel, type PropModel } from './model.js'
import { placeOf, type Report } from './report.js'
import { type Keyword, keywordsOf } from './type-text.js'
import { argumentsOf, type ElkoCall, isAbsent, memberOf, type Scalar, toLiteral, type Value } from './values.js'

/** For each kind of prop, where its default is among the arguments. The options come next. */
const DEFAULT_POSITIONS: Record<string, number> = {
  string: 0, number: 0, boolean: 0, json: 0, value: 0, oneOf: 1, custom: 1,
}

interface Param extends Documented {
  name: string
  spec: ElkoCall
  carried: TS.Type
  /** What a query gives back. */
  answer: TS.Type
  /** Reports an option that cannot be read, and goes on without it. */
  option(position: number, name: string): Scalar
}

/** A type argument of a param's spec, such as the `T` of a `Prop<T>`. */
function carriedBy(checker: TS.TypeChecker, type: TS.Type | undefined, position: number): TS.Type | undefined {
  const isSpec = /^(Prop|Command|Query|ElementEvent)$/.test(type?.getSymbol()?.name ?? '')
  const carried = isSpec ? checker.getTypeArguments(type as TS.TypeReference)[position] : undefined
  // A default of null, with no annotation, says nothing of what may be set.
  return carried && !(carried.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Null)) ? carried : undefined
}

function propertyType(checker: TS.TypeChecker, type: TS.Type | undefined, name: string): TS.Type | undefined {
  const property = type?.getNonNullableType().getProperty(name)
  return property && checker.getTypeOfSymbol(property)
}

function defaultOf(spec: ElkoCall): string | undefined {
  const position = DEFAULT_POSITIONS[spec.name]!
  const value = spec.args[position]
  if (!value || isAbsent(value)) return spec.name === 'boolean' ? 'false' : undefined
  return toLiteral(value) ?? (spec.node.arguments[position] ?? value.node).getText().replace(/\r\n?/g, '\n')
}

/** In the author's order, and even where a plain array has widened the type. */
function listedKeywords({ name, args: [list] }: ElkoCall): Keyword[] | undefined {
  if (name !== 'oneOf' || list?.kind !== 'array') return undefined
  const { items } = list
  return items.every((item) => item.kind === 'scalar') ? items.map(({ value }) => value as Keyword) : undefined
}

function readProp({ name, spec, carried, option, ...docs }: Omit<Param, 'answer'>, reflected: string[]): PropModel {
  const position = DEFAULT_POSITIONS[spec.name]! + 1
  const named = spec.name !== 'value' && (option(position, 'attribute') ?? kebabCase(name))
  const attribute = named ? String(named).toLowerCase() : undefined
  const notify = option(position, 'notify')
  const isPlatformAttribute = reflected.includes(name)
  return {
    ...docs,
    name,
    type: carried,
    keywords: listedKeywords(spec) ?? keywordsOf(carried),
    attribute,
    reflects: !!attribute && (isPlatformAttribute || !!option(position, 'reflect')),
    default: defaultOf(spec),
    notifies: notify ? notifyEventOf(name, notify === true || String(notify)) : undefined,
  }
}

function findParams(call: ElkoCall, label: string, checker: TS.TypeChecker, report: Report): Param[] {
  const params = memberOf(argumentsOf(call).options, 'params', call.node)
  const gaps = params.kind === 'object' ? params.gaps : isAbsent(params) ? [] : [params.node]
  for (const gap of gaps) report.unreadable(call.node, `the params of ${label}`, gap)
  if (params.kind !== 'object') return []
  const options = call.node.arguments[call.name === 'defineElement' ? 1 : 0]
  const paramsType = propertyType(checker, options && checker.getTypeAtLocation(options), 'params')

  return [...params.members].flatMap(([name, { value: spec, node }]) => {
    const what = `the param "${name}" of ${label}`
    if (spec.kind !== 'call' || !(spec.name in DEFAULT_POSITIONS || /^(command|query|event)$/.test(spec.name))) {
      if (spec.kind === 'unknown') report.unreadable(call.node, what, spec.node)
      else report.error(placeOf(node), `${what} is not a prop, a command(), a query() or an event()`)
      return []
    }
    const option = (position: number, key: string): Scalar => {
      const options: Value | undefined = spec.args[position]
      if (isAbsent(options)) return undefined
      const value = memberOf(options, key, options!.node)
      if (value.kind === 'scalar') return value.value
      report.unreadable(call.node, `the options of ${what}`, value.node)
      return undefined
    }
    // The whole object's type has a generic helper's arguments filled in; the call's survives an annotation.
    const typeAt = (position: number): TS.Type => carriedBy(checker, propertyType(checker, paramsType, name), position) ??
      carriedBy(checker, checker.getTypeAtLocation(spec.node), position) ?? unknownType(checker)
    return { ...documented(commentOn(node, spec.node)), name, spec, carried: typeAt(0), answer: typeAt(1), option }
  })
}

/** TypeScript 5.4 has no `getUnknownType`, so this is taken from a standard declaration. */
function unknownType(checker: TS.TypeChecker): TS.Type {
  const options = checker.resolveName('ErrorOptions', undefined, ts.SymbolFlags.Type, false)
  const cause = options && checker.getDeclaredTypeOfSymbol(options).getProperty('cause')
  return cause ? checker.getTypeOfSymbol(cause) : checker.getAnyType()
}

export function readParams(
  call: ElkoCall,
  { label, reflected }: { label: string; reflected: string[] },
  checker: TS.TypeChecker,
  report: Report,
): ParamsModel {
  const model: ParamsModel = { props: [], commands: [], events: [] }
  for (const { answer, ...param } of findParams(call, label, checker, report)) {
    const { name, spec, carried, option, ...docs } = param
    if (spec.name === 'command') {
      model.commands.push({ ...docs, name, message: carried })
    } else if (spec.name === 'query') {
      model.commands.push({ ...docs, name, message: carried, answer })
    } else if (spec.name === 'event') {
      model.events.push({ ...docs, param: name, name: String(option(0, 'name') ?? kebabCase(name)), detail: carried })
    } else {
      const prop = readProp(param, reflected)
      const description = `The element has changed \`${name}\`.`
      model.props.push(prop)
      if (prop.notifies) model.events.push({ param: name, name: prop.notifies, detail: carried, description })
    }
  }
  return model
}
