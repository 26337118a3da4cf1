import { askProvider } from '../../bindings/engine/bind-node.js'
import type { BindingContext } from '../../bindings/engine/context.js'
import type { BindingAccessors, IBindingProvider } from '../../bindings/engine/types.js'
import { BindingProvider, isFor } from '../../bindings/providers/binding-provider.js'
import type { SwitchedOn } from '../../reactive/types.js'
import { preprocessInTurn } from '../engine/preprocessing.js'
import { mergeAccessors } from './merge.js'
import { Provider } from './provider.js'

const ASKED_ABOUT_NODES = ['preprocessNode', 'nodeHasBindings', 'getBindingAccessors'] as const

export function checkProvider(provider: IBindingProvider): void {
  if (typeof provider === 'function' || typeof provider?.nodeHasBindings !== 'function') {
    const given = typeof provider === 'function' ? `the class ${(provider as { name: string }).name}` : provider
    throw TypeError(`elko: expected an instance of a provider, not ${given}`)
  }
}

/** Combines providers. Where two give the same binding, the earlier wins. */
export class MultiProvider extends Provider {
  readonly providers: IBindingProvider[] = []

  constructor({ providers = [] }: { providers?: Iterable<IBindingProvider> } = {}) {
    super()
    for (const provider of providers) this.addProvider(provider)
  }

  addProvider(provider: IBindingProvider): void {
    checkProvider(provider)
    this.providers.push(provider)
  }

  override get FOR_NODE_TYPES(): readonly number[] {
    const all = [Node.ELEMENT_NODE, Node.TEXT_NODE, Node.COMMENT_NODE]
    // A method of the page's own may want the nodes that none of the providers does.
    if (ASKED_ABOUT_NODES.some((name) => this[name] !== MultiProvider.prototype[name])) return all
    return all.filter((type) => this.providers.some(({ FOR_NODE_TYPES: types }) => types?.includes(type) ?? true))
  }

  override set FOR_NODE_TYPES(value: readonly number[]) {
    super.FOR_NODE_TYPES = value
  }

  override nodeHasBindings(node: Node): boolean {
    return this.providers.some((provider) => isFor(provider, node) && provider.nodeHasBindings(node))
  }

  override getBindingAccessors(node: Node, context: BindingContext): BindingAccessors | null | undefined {
    const isPreemptive = (provider: IBindingProvider): boolean => !!(provider as { preemptive?: unknown }).preemptive
    const ask = (provider: IBindingProvider): BindingAccessors | null | undefined =>
      isFor(provider, node) ? askProvider(context, node, provider) : undefined
    for (const provider of this.providers.filter(isPreemptive)) {
      const found = ask(provider)
      if (found && Object.keys(found).length) return found
    }
    return this.providers.filter((provider) => !isPreemptive(provider)).map(ask).reduce(mergeAccessors, undefined)
  }

  // TKO's subclasses return null, or nothing.
  override preprocessNode(node: Node): Node[] | undefined | ('tko' extends keyof SwitchedOn ? null | void : never) {
    const steps = this.providers.map(
      (provider) => (each: Node) => isFor(provider, each) && provider.preprocessNode?.(each),
    )
    return preprocessInTurn(steps, node)
  }

  /** @internal Each of its providers decides for itself. */
  override _declines(): boolean {
    return false
  }
}

/** Adds a provider to the one in use. */
export function addProvider(provider: IBindingProvider): void {
  const current = BindingProvider.instance
  if (current instanceof MultiProvider) current.addProvider(provider)
  else BindingProvider.instance = new MultiProvider({ providers: [current, provider] })
}
