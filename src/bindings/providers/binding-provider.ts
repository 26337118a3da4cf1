import { unmasked } from '../../lifecycle/unmasked.js'
import { components } from '../components/components.js'
import { objectMap } from '../engine/collections.js'
import { constructible } from '../engine/constructible.js'
import type { BindingContext } from '../engine/context.js'
import { hooks } from '../engine/hooks.js'
import type { BindingAccessors, IBindingProvider } from '../engine/types.js'
import { isElement } from '../nodes/is-element.js'
import { bindingTextOf, isStart } from '../nodes/virtual-elements.js'
import { accessorsOf, parseBindings, type ParsedBindings } from './binding-string.js'
import { componentParams } from './component-params.js'

export interface ParseOptions {
  /** Gives a function for each value, and not the value. */
  valueAccessors?: boolean
  /** The text is a component's params: it is not preprocessed, and nothing is written back. */
  bindingParams?: boolean
}

type Caches = [bindings: Map<string, ParsedBindings>, params: Map<string, ParsedBindings>]

/** For each provider, since a new one is how to make changed preprocessors take effect. */
const caches = new WeakMap<object, Caches>()

function parseOnce(provider: object, given: string, node: Node | undefined, areParams?: boolean): ParsedBindings {
  const text = areParams ? given : (hooks._preparse?.(given) ?? given)
  let own = caches.get(provider)
  if (!own) caches.set(provider, (own = [new Map(), new Map()]))
  const cache = own[areParams ? 1 : 0]
  const key = hooks._cacheKey?.(text) ?? text
  let parsed = cache.get(key)
  if (!parsed) cache.set(key, (parsed = parseBindings(text, node, areParams)))
  return parsed
}

function componentNameOf(node: Node): string | null | undefined {
  return isElement(node) ? components.getComponentNameForNode(node) : undefined
}

function findBindings(provider: Provider, node: Node, context: BindingContext, valueAccessors: boolean): object | null {
  const text = provider.getBindingsString(node, context)
  const bindings = text ? provider.parseBindingsString(text, context, node, { valueAccessors }) : null
  const name = componentNameOf(node)
  if (!name) return bindings
  if (bindings?.component) throw Error('Cannot use the "component" binding on a custom element matching a component')
  const params = parseOnce(provider, unmasked(node as Element).getAttribute('params') ?? '', node, true)
  const component = { name, params: componentParams(accessorsOf(params, context, node), node) }
  return { ...bindings, component: valueAccessors ? () => component : component }
}

export function isFor(provider: IBindingProvider, node: Node): boolean {
  return provider.FOR_NODE_TYPES?.includes(unmasked(node).nodeType) ?? true
}

/** Reads `data-bind` attributes, `ko` comments and the tags of registered components. */
export class Provider implements IBindingProvider {
  /** The provider in use. */
  declare static instance: IBindingProvider
  /** Adds a provider to the one in use. This and the statics below reach that one, and are not in `dist/ko.js`. */
  declare static addProvider: (provider: IBindingProvider) => void
  declare static readonly providers: readonly IBindingProvider[]
  declare static nodeHasBindings: IBindingProvider['nodeHasBindings']
  declare static getBindingAccessors: NonNullable<IBindingProvider['getBindingAccessors']>
  declare static preprocessNode: IBindingProvider['preprocessNode']
  declare preprocessNode?: IBindingProvider['preprocessNode']

  nodeHasBindings(node: Node): boolean {
    return isElement(node) ? unmasked(node).hasAttribute('data-bind') || !!componentNameOf(node) : isStart(node)
  }

  getBindings(node: Node, context: BindingContext): Record<string, unknown> | null {
    return findBindings(this, node, context, false) as Record<string, unknown> | null
  }

  getBindingAccessors(node: Node, context: BindingContext): BindingAccessors | null {
    const found = findBindings(this, node, context, true) as BindingAccessors | null
    return hooks._addBindings?.(found, node, context) ?? found
  }

  getBindingsString(node: Node, _context?: BindingContext): string | null {
    if (isElement(node)) return unmasked(node).getAttribute('data-bind')
    return node.nodeType === Node.COMMENT_NODE ? bindingTextOf(node) : null
  }

  parseBindingsString(
    text: string,
    context: BindingContext,
    node?: Node,
    options?: ParseOptions,
  ): Record<string, unknown> {
    const accessors = accessorsOf(parseOnce(this, text, node, options?.bindingParams), context, node)
    return options?.valueAccessors ? accessors : objectMap(accessors, (accessor) => accessor())
  }
}

const { getBindingAccessors, getBindingsString, parseBindingsString } = Provider.prototype
const { getComponentNameForNode } = components

/** Whether finding the bindings of `node` runs none of the page's code, which might read an observable. */
export function findsFixedBindings(provider: IBindingProvider, node: Node): boolean {
  return (
    provider.getBindingAccessors === getBindingAccessors &&
    (provider as Provider).getBindingsString === getBindingsString &&
    (provider as Provider).parseBindingsString === parseBindingsString &&
    components.getComponentNameForNode === getComponentNameForNode &&
    !componentNameOf(node)
  )
}

export type BindingProvider = Provider
export const BindingProvider = constructible(Provider)
BindingProvider.instance = new BindingProvider()
