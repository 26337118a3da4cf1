import { unmasked } from '../../lifecycle/unmasked.js'
import { DEV } from '../../reactive/dev.js'
import { warn } from '../../reactive/warn.js'
import { type BindingContext, ENVIRONMENT, knockoutEnvironment } from '../engine/context.js'
import { options } from '../engine/options.js'
import type { BindingAccessors } from '../engine/types.js'
import { constant, type Expression, type Store } from '../parser/expressions.js'
import { rootScope } from '../parser/scope.js'
import { type Entry, splitEntries } from '../parser/split.js'
import { parseAsKnockoutDoes, parseExpression } from '../parser/statement-grammar.js'
import { typosIn } from '../parser/typos.js'
import { preprocessBinding } from './preprocess.js'
import { PROPERTY_WRITERS, type PropertyWriters, twoWayBindings, writerNameOf } from './two-way.js'

/** A binding string, parsed. It holds nothing of any node or context, so it can be cached. */
export interface ParsedBindings {
  _bindings: [name: string, value: Expression, describe: () => string][]
  _writers: [name: string, write: Store][]
}

function describeNode(node: Node | undefined): string {
  if (node?.nodeType === Node.COMMENT_NODE) return `<!--${node.nodeValue}-->`
  const { localName: tag, id } = unmasked(node ?? {}) as Partial<Element>
  return tag ? `<${tag}${id ? ` id="${id}"` : ''}>` : String(node)
}

function warnOfTypo(typo: string, text: string, node: Node | undefined): void {
  warn(`the bindings "${text}" on ${describeNode(node)} have a typo, which Knockout lets pass too. ${typo}`)
}

/** The function that Knockout would make of a binding's value. */
export function accessorSource(value: string | undefined): string {
  return `function(){return ${value} }`
}

/** Parses `text`, after the handlers' `preprocess` unless it holds a component's params. */
export function parseBindings(text: string, node: Node | undefined, areParams?: boolean): ParsedBindings {
  const parsed: ParsedBindings = { _bindings: [], _writers: [] }
  let rewritten: string | undefined

  const parseValue = (value: string, entry: Entry): Expression => {
    rewritten = value === entry._pair.value ? undefined : value
    try {
      return rewritten ? parseExpression(value) : parseExpression(text, entry._start, entry._end)
    } catch (error) {
      const lenient = parseAsKnockoutDoes(value, error)
      if (DEV) warnOfTypo((error as Error).message, text, node)
      return lenient
    }
  }

  const add = (name: string, value: string | undefined, entry: Entry): void => {
    const expression: Expression = value === undefined ? constant(undefined) : parseValue(`${value}`, entry)
    rewritten = undefined
    // A closure made here would keep `node` alive for as long as the cache.
    parsed._bindings.push([name, expression, accessorSource.bind(undefined, value)])
    // Brackets around the whole make a binding one-way.
    const write = !areParams && twoWayBindings[name] && !`${value}`.endsWith(')') && expression._writeBack
    if (write) parsed._writers.push([writerNameOf(name), write])
  }

  try {
    const entries = splitEntries(text)
    if (DEV) for (const typo of typosIn(text, entries)) warnOfTypo(typo, text, node)
    for (const entry of entries) {
      const { key, unknown, value } = entry._pair
      const name = key ?? unknown
      if (name && areParams) add(name, value, entry)
      else if (name) preprocessBinding(name, value, (...binding) => add(...binding, entry))
    }
  } catch (error) {
    const { message, position } = error as Error & { position?: number }
    const place = position === undefined ? '' : `\nPosition: ${position}${rewritten ? ` of ${rewritten}` : ''}`
    const explained = `Unable to parse bindings.\nBindings value: ${text}\nMessage: ${message}${place}`
    throw Object.assign(error as Error, { message: `${explained}\nElement: ${describeNode(node)}` })
  }
  return parsed
}

export function accessorsOf(parsed: ParsedBindings, context: BindingContext, node: Node | undefined): BindingAccessors {
  const globals = (context[ENVIRONMENT] ?? knockoutEnvironment)._globals ?? options.bindingGlobals
  const scope = rootScope(context, node, globals)
  const accessors: BindingAccessors = {}
  for (const [name, expression, describe] of parsed._bindings) {
    const accessor = (): unknown => expression(scope)
    // Error messages, and some plugins, read the binding's text from here.
    accessor.toString = describe
    // A class handler writes back through these.
    accessor._expression = expression
    accessor._scope = scope
    accessors[name] = accessor
  }
  if (parsed._writers.length) {
    const writers: PropertyWriters = {}
    for (const [name, write] of parsed._writers) writers[name] = (value) => write(scope, value)
    accessors[PROPERTY_WRITERS] = () => writers
  }
  return accessors
}
