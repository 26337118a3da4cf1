// Bindings that are given one by one: as `ko-*` attributes, as `ko-*` in JSX, or by a schema.
import type { BindingContext } from '../../bindings/engine/context.js'
import { bindingHandlers, getBindingHandler } from '../../bindings/engine/options.js'
import type { BindingAccessors } from '../../bindings/engine/types.js'
import { BindingProvider } from '../../bindings/providers/binding-provider.js'
import { LifeCycle } from '../../lifecycle/life-cycle.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { isObservable, isWritableObservable } from '../../reactive/observable.js'
import { isTko } from '../mode.js'
import { mergeAccessors } from './merge.js'

/** A string that is a binding's value, where a bare one would be its expression. */
export class StringValue {
  _text: string

  constructor(text: string) {
    this._text = text
  }
}

/** By name: an expression, as a string, or else the value itself. */
export type NamedBindings = Record<string, unknown>

/** The bindings that have no handler, because others read them. */
const OPTIONS = [
  'optionsText', 'optionsValue', 'optionsCaption', 'optionsIncludeDestroyed', 'optionsAfterRender', 'valueUpdate',
  'valueAllowUnset', 'noChildContext', 'completeOn', 'childrenComplete', 'descendantsComplete', 'clickBubble',
]

const parser = new BindingProvider()

export function parseAccessors(text: string, node: Node, context: BindingContext): BindingAccessors {
  return parser.parseBindingsString(text, context, node, { valueAccessors: true }) as BindingAccessors
}

export function parseParams(text: string, node: Node, context: BindingContext): BindingAccessors {
  return parser.parseBindingsString(text, context, node, { valueAccessors: true, bindingParams: true }) as never
}

/** HTML lowers the case of attributes, so `ko-textinput` and `ko-text-input` both mean `textInput`. */
export function bindingNameFor(written: string): string {
  if (written.includes('.') || getBindingHandler(written)) return written
  const letters = written.replaceAll('-', '').toLowerCase()
  return [...Object.keys(bindingHandlers), ...OPTIONS].find((name) => name.toLowerCase() === letters) ?? written
}

/** Leaves a call such as `remove($data)` until the event. If it makes a listener, that is called in its turn. */
function callOnEvent(accessor: () => unknown): () => unknown {
  function listener(this: unknown, ...values: unknown[]): unknown {
    const result = accessor()
    return typeof result === 'function' && !('subscribe' in result) ? result.apply(this, values) : result
  }
  return () => listener
}

function hasClassHandler(name: string, context: BindingContext): boolean {
  const component = context.$component as { getBindingHandler?(name: string): unknown } | undefined
  const handler = component?.getBindingHandler?.(name) || getBindingHandler(name)
  return typeof handler === 'function' && handler.prototype instanceof LifeCycle
}

/** In TKO a class handler reads and writes what an observable holds, and never sees the observable. */
function accessorThrough(source: () => unknown): () => unknown {
  return (...written: unknown[]) => {
    if (!written.length) return source()
    if (isWritableObservable(source)) return void source(written[0])
    throw TypeError('elko: cannot write the value of a binding to a read-only observable')
  }
}

export function namedAccessors(bindings: NamedBindings, node: Node, context: BindingContext): BindingAccessors {
  let accessors: BindingAccessors = {}
  for (const [written, value] of Object.entries(bindings)) {
    const name = bindingNameFor(written)
    if (typeof value !== 'string') {
      const given = value instanceof StringValue ? value._text : value
      const isUnwrapped = isTko && isObservable(given) && hasClassHandler(name, context)
      accessors[name] = isUnwrapped ? accessorThrough(given) : () => given
      continue
    }
    const parsed = parseAccessors(value.trim() ? `'${name}': ${value}\n` : `'${name}'`, node, context)
    if (/^(click|submit)$/.test(name) && parsed[name] && /\)\s*$/.test(value)) parsed[name] = callOnEvent(parsed[name])
    accessors = mergeAccessors(accessors, parsed)!
  }
  return accessors
}

export function prefixedAttributes(node: Node, prefix: string): NamedBindings | undefined {
  const element = unmasked(node as Element)
  if (!element.hasAttributes?.()) return undefined
  let found: NamedBindings | undefined
  for (const name of element.getAttributeNames()) {
    if (name.startsWith(prefix)) (found ??= {})[name.slice(prefix.length)] = element.getAttribute(name)
  }
  return found
}

// Beside the node's state, not in it, because they outlast a cleaning as attributes do.
const FROM_JSX = Symbol()
type FromJsx = { [FROM_JSX]?: NamedBindings }

export function setJsxBindings(element: Element, bindings: NamedBindings): void {
  if (Object.keys(bindings).length) (element as FromJsx)[FROM_JSX] = bindings
}

export function jsxBindingsOf(node: Node): NamedBindings | undefined {
  return (node as FromJsx)[FROM_JSX]
}

/** A page written for Knockout may use `ko-` attributes for something else, so one of them has to name a handler. */
function meantAsBindings(node: Node): NamedBindings | undefined {
  const found = prefixedAttributes(node, 'ko-')
  const namesHandler = (name: string): unknown => getBindingHandler(bindingNameFor(name.split('.')[0]!))
  return found && Object.keys(found).some(namesHandler) ? found : undefined
}

export function addKoAttributes(
  found: BindingAccessors | null,
  node: Node,
  context: BindingContext,
): BindingAccessors | undefined {
  const bindings = jsxBindingsOf(node) ?? meantAsBindings(node)
  return bindings && mergeAccessors(namedAccessors(bindings, node, context), found)
}
