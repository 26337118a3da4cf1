import type { Holdings } from '../lifecycle/life-cycle.js'
import { onMount } from '../lifecycle/mounting.js'
import { addCleanUp, type Owner } from '../reactive/kernel/owner.js'
import { owner } from '../reactive/kernel/scope.js'
import { Value } from '../reactive/kernel/value.js'
import { readOnly } from '../reactive/observable.js'
import type { MaybeObservable, ReadonlyObservable } from '../reactive/types.js'
import { type Context, findProvider, follow, provisions } from '../view/context.js'
import { rootOf } from '../view/root.js'
import { Provider, request } from './context-protocol.js'
import { listenForElements } from './mount-element.js'

const providers = /* @__PURE__ */ new WeakMap<Owner, Set<Provider>>()
/** For an element inside a provider's view, the nearest such provider's owner. */
const servedBy = /* @__PURE__ */ new WeakMap<Node, Owner>()

function currentOwner(caller: string): Owner {
  if (!owner) throw Error(`elko: ${caller} must be called while a component is being set up`)
  return (owner as Holdings)._viewOwner ?? owner
}

/** Has the providers listen on the outermost elements of their views, so that the nearest one hears a request first. */
function serve(element: Element, parent: Node, elementOwner: Owner): void {
  const served = servedBy.get(parent)
  let nearest: Owner | undefined
  for (let scope: Owner | undefined = elementOwner; scope; scope = scope._owner) {
    const own = providers.get(scope)
    if (!own) continue
    nearest ??= scope
    if (scope === served) break
    for (const provider of own) provider._listenOn(element, elementOwner)
  }
  if (nearest) servedBy.set(element, nearest)
}

/** Gives `value` to the components and elements inside the component that is being set up. An observable is live. */
export function provide<T>(context: Context<T>, value: MaybeObservable<NoInfer<T>>): void {
  const scope = currentOwner('provide')
  const provided = provisions.get(scope) ?? new Map()
  if (provided.has(context)) throw Error(`elko: this component already provides ${String(context)}`)
  provisions.set(scope, provided.set(context, value))
  addCleanUp(scope, () => provided.delete(context))

  const root = rootOf(scope)
  if (!root?._node) return
  const provider = new Provider(context, value, scope)
  const own = providers.get(scope) ?? new Set()
  providers.set(scope, own.add(provider))
  addCleanUp(scope, () => own.delete(provider))
  listenForElements(serve)
  if (root._isElement) {
    if (scope === root) provider._listenOn(root._node, scope, true)
    onMount(() => provider._announce(root._node!))
  }
}

/** The value of the nearest provider, or `fallback` while there is none. */
export function consume<T>(context: Context<T>): ReadonlyObservable<T | undefined>
export function consume<T>(context: Context<T>, fallback: NoInfer<T>): ReadonlyObservable<T>
export function consume(context: unknown, fallback?: unknown): ReadonlyObservable {
  const scope = currentOwner('consume')
  const provider = findProvider(scope, context)
  if (provider) return follow(provisions.get(provider)!.get(context))
  const node = new Value(fallback)
  const value = readOnly(node, 'a context')
  const root = rootOf(scope)
  const receive = (received: unknown = fallback, isAnswer: boolean): void => {
    // An object always counts as changed, but asking again has not changed it.
    if (!isAnswer || received !== node._value) node._write(received)
  }
  if (root?._node) request(context, root, scope, receive)
  return value
}
