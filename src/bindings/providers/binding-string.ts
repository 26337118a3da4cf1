import { unmasked } from '../../lifecycle/unmasked.js'
import { type BindingContext, ENVIRONMENT, knockoutEnvironment } from '../engine/context.js'
import { hooks } from '../engine/hooks.js'
import { getBindingHandler, options } from '../engine/options.js'
import type { BindingAccessors } from '../engine/types.js'
import { constant, type Expression, type Store } from '../parser/expressions.js'
import { rootScope } from '../parser/scope.js'
import { type Entry, splitEntries } from '../parser/split.js'
import { parseExpression } from '../parser/statement-grammar.js'
import { PROPERTY_WRITERS, type PropertyWriters, twoWayBindings } from './two-way.js'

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

/** Parses `text`, after the handlers' `preprocess` unless it holds a component's params. */
export function parseBindings(text: string, node: Node | undefined, areParams?: boolean): ParsedBindings {
  const parsed: ParsedBindings = { _bindings: [], _writers: [] }
  let rewritten: string | undefined

  const add = (name: string, value?: string, entry?: Entry): void => {
    const handler = areParams ? undefined : (hooks._preprocessingHandler?.(name) ?? getBindingHandler(name))
    if (handler?.preprocess && !(value = handler.preprocess(value, name, (...pair) => add(...pair)) as string)) return
    const isAsWritten = entry && value === entry._pair.value
    rewritten = isAsWritten ? undefined : String(value)
    const expression =
      value === undefined ? constant(undefined)
      : isAsWritten ? parseExpression(text, entry._start, entry._end)
      : parseExpression(rewritten!)
    rewritten = undefined
    parsed._bindings.push([name, expression, () => `function(){return ${value} }`])
    const writer = !areParams && twoWayBindings[name]
    const write = (expression as Expression)._writeBack
    if (writer && write) parsed._writers.push([typeof writer === 'string' ? writer : name, write])
  }

  try {
    for (const entry of splitEntries(text)) {
      const name = entry._pair.key ?? entry._pair.unknown
      if (name) add(name, entry._pair.value, entry)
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
