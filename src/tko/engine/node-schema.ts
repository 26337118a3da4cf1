// `applyBindings(model, schema, node)`.
import { askProvider, bindNode } from '../../bindings/engine/bind-node.js'
import type { BindingContext } from '../../bindings/engine/context.js'
import { getBindingHandler } from '../../bindings/engine/options.js'
import type { BindingAccessors, IBindingProvider } from '../../bindings/engine/types.js'
import { stateOf } from '../../bindings/nodes/state.js'
import { parseObjectLiteral } from '../../bindings/parser/split.js'
import { BindingProvider, isFor } from '../../bindings/providers/binding-provider.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import {
  type BindingSchema, checkSchema, type SchemaBindings, schemaAccessors, selectedAccessors,
} from '../providers/data-attribute.js'
import { mergeAccessors } from '../providers/merge.js'
import { addProvider } from '../providers/multi.js'
import { ElementProvider } from '../providers/provider.js'

/** The node's bindings. In an object, a key that is a selector gives bindings to the elements that it selects. */
export type NodeSchema = SchemaBindings

/** On a binding context, so that it reaches what `if` and `foreach` render later. */
const SELECTED = Symbol()

interface Selected {
  _schema: BindingSchema
  /** Tells the template of a component, which has a view model of its own, from the markup around it. */
  _componentNodes: unknown
}

type WithSelected = BindingContext & { [SELECTED]?: Selected }

class SelectedProvider extends ElementProvider {
  override getBindingAccessors(node: Node, context: WithSelected): BindingAccessors | undefined {
    const selected = context[SELECTED]
    if (!selected || selected._componentNodes !== context.$componentTemplateNodes) return undefined
    return selectedAccessors(selected._schema, node, context)
  }
}

const providersWithSelectors = /* @__PURE__ */ new WeakSet<IBindingProvider>()

function withSelectors(context: BindingContext, schema: BindingSchema): BindingContext {
  if (!providersWithSelectors.has(BindingProvider.instance)) addProvider(new SelectedProvider())
  providersWithSelectors.add(BindingProvider.instance)
  const selected: Selected = { _schema: schema, _componentNodes: context.$componentTemplateNodes }
  return context.extend((self: WithSelected) => void (self[SELECTED] = selected))
}

/** True of `text`, and of `attr.title` and `on.click`. */
function hasHandler(key: string): boolean {
  return /^[\w$.-]+$/.test(key) && (key.startsWith('on.') || !!getBindingHandler(key.split('.')[0]!))
}

/** A bare word that names no handler is either a tag, or an option of another binding, such as `valueUpdate`. */
function isSelector(key: string, node: Node): boolean {
  if (hasHandler(key)) return false
  if (!/^[a-z_$][\w$]*$/i.test(key)) return true
  const isHtmlTag = /^[a-z][a-z\d]*$/.test(key) && !(document.createElement(key) instanceof HTMLUnknownElement)
  return isHtmlTag || !!unmasked(node as Element).getElementsByTagName?.(key).length
}

/** Parts the node's own bindings from those by selector. */
function split(schema: NodeSchema, node: Node): [own: SchemaBindings | undefined, bySelector: BindingSchema] {
  if (typeof schema !== 'object') return [schema, {}]
  const entries = Object.entries(schema)
  const selecting = entries.filter(([key]) => isSelector(key, node))
  const own = entries.filter((entry) => !selecting.includes(entry))
  const bySelector = Object.fromEntries(selecting) as BindingSchema
  checkSchema(bySelector)
  const doesSomething = own.some(([key]) => hasHandler(key) || /^(children|descendants)Complete$/.test(key))
  // Options may be meant for a binding in the markup.
  if (own.length && !doesSomething && !BindingProvider.instance.nodeHasBindings(node)) {
    throw TypeError(`elko: the schema's "${own[0]![0]}" is neither a binding with a handler nor a selector`)
  }
  return [own.length ? Object.fromEntries(own) : undefined, bySelector]
}

export function isNode(value: unknown): value is Node {
  return !!value && typeof value === 'object' && typeof unmasked(value as Node).nodeType === 'number'
}

/** True of `#app`, `.page > p` and `main`, which as binding strings would do nothing. */
function looksLikeSelector(text: string): boolean {
  if (/^\s*[#.[*:]/.test(text)) return true
  if (!text.trim() || /[:{]/.test(text)) return false
  return !parseObjectLiteral(text).some(({ key, unknown }) => hasHandler((key ?? unknown ?? '').trim()))
}

function checkArguments(schema: unknown, node: unknown): void {
  const isPlain = !!schema && typeof schema === 'object' && !(Symbol.iterator in schema)
  if (!isPlain && typeof schema !== 'string' && typeof schema !== 'function') {
    const given = schema && typeof schema === 'object' ? 'a list' : String(schema)
    throw TypeError(`elko: applyBindings(model, schema, node) needs an object, a string or a function, not ${given}`)
  }
  if (typeof schema === 'string' && looksLikeSelector(schema)) {
    throw TypeError(
      `elko: applyBindings(model, schema, node) reads a string as bindings, and "${schema}" names none. ` +
        'To bind the element that a selector finds, call applyBindings(model, element)',
    )
  }
  if (!isNode(node)) throw TypeError(`elko: applyBindings(model, schema, node) needs a DOM node last, not ${node}`)
}

/** Has `node` take bindings from `schema` as `bind` walks the tree. Those in its markup win. */
export function bindWithSchema(schema: NodeSchema, node: Node, bind: () => void): void {
  checkArguments(schema, node)
  const [own, bySelector] = split(schema, node)
  if (own && node.nodeType === Node.DOCUMENT_FRAGMENT_NODE) {
    throw TypeError('elko: a shadow root or a fragment has no bindings of its own, so its schema takes only selectors')
  }
  const state = stateOf(node)
  if (state._bound || state._passOver) throw Error('You cannot apply bindings multiple times to the same element.')

  const findBindings = (context: BindingContext): BindingAccessors | undefined => {
    const written = isFor(BindingProvider.instance, node) ? askProvider(context, node) : undefined
    return mergeAccessors(written, own === undefined ? undefined : schemaAccessors(own, node, context))
  }
  state._passOver = (outer) => {
    delete state._passOver
    const context = Object.keys(bySelector).length ? withSelectors(outer, bySelector) : outer
    state._context = context
    state._bound = true
    return bindNode(node, context, findBindings)
  }
  try {
    bind()
  } finally {
    delete state._passOver
  }
}
