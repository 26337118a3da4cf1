// Binds the elements of a view as it mounts.
import { bindNode } from '../../bindings/engine/bind-node.js'
import { notifyChildrenComplete, withWaitingAncestor } from '../../bindings/engine/binding-event.js'
import { type BindingContext, knockoutEnvironment, toContext } from '../../bindings/engine/context.js'
import { inView } from '../../bindings/engine/watcher.js'
import { contextFor, findState, stateOf } from '../../bindings/nodes/state.js'
import { waitingForMount } from '../../lifecycle/mounting.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { attempt, failures, rethrow } from '../../reactive/kernel/failures.js'
import { DISPOSED } from '../../reactive/kernel/flags.js'
import type { Owner } from '../../reactive/kernel/owner.js'
import { outside } from '../../reactive/kernel/scope.js'
import { instances } from '../../view/component.js'
import { Root } from '../../view/root.js'
import { type BoundView, boundViews } from './bound-view.js'

const rootContexts = new WeakMap<Owner, BindingContext>()

export function boundViewOf(owner: Owner | undefined): BoundView | undefined {
  for (; owner; owner = owner._owner) {
    if (boundViews.has(owner)) return boundViews.get(owner)
    if (owner instanceof Root) break
  }
  return undefined
}

function contextAbove(element: Node, limit?: Node): BindingContext | undefined {
  for (let node = unmasked(element).parentNode; node && node !== limit; node = unmasked(node).parentNode) {
    if (contextFor(node)) return contextFor(node)
  }
  return undefined
}

/** In a view that no binding shows, names are those of the nearest class component, or else the element's params. */
function componentContext(element: Node, owner: Owner): BindingContext {
  while (!instances.has(owner) && !(owner instanceof Root) && owner._owner) owner = owner._owner
  const host = owner instanceof Root && owner._isElement && (owner._node as { channels?: object; observables?: object })
  const model = instances.get(owner) ?? (host ? { ...host.channels, ...host.observables } : undefined)
  const context = rootContexts.get(owner) ?? (model ? undefined : contextAbove(element))
  if (context) return context
  return rootContexts.set(owner, toContext(knockoutEnvironment, model)).get(owner)!
}

/** The context that a bound view has where `node` stands. Until the view has been walked it has none. */
export function contextIn(view: BoundView, node: Node): BindingContext | undefined {
  return contextAbove(node, view._parent) ?? view._context
}

/** A walk hands down the ancestor that waits for `descendantsComplete`. Here it has to be looked for. */
function joinWaiting(element: Node, context: BindingContext): BindingContext {
  let node = unmasked(element).parentNode
  while (node && !findState(node)?._completion) node = unmasked(node).parentNode
  const state = node && findState(node)
  return state ? withWaitingAncestor(context, state) : context
}

/** Returns whether it bound the element, and no handler took charge of the content. */
function activate(element: Element, owner: Owner): boolean {
  // An enclosing handler may have bound it, or cleaned it to serve as a template.
  if (owner._flags & DISPOSED || findState(element)?._bound !== false) return false
  const view = boundViewOf(owner)
  const context = view ? contextIn(view, element) : componentContext(element, owner)
  if (!context) return false
  const inner = inView(owner, () => bindNode(element, joinWaiting(element, context)))
  stateOf(element)._passOver = (outer) => inner && outer
  return !!inner
}

/** Binds an element, and returns it if no handler will tell when its content is complete. */
type Activation = () => Element | undefined

const queues = new WeakMap<object, Activation[]>()

function runAll(queue: Activation[]): void {
  const from = failures.length
  const open: (Element | undefined)[] = []
  for (const work of queue) attempt(() => open.push(outside(work)))
  // Inner ones first, as after a walk. The `value` of a select waits for this.
  for (const element of open.reverse()) if (element) attempt(() => outside(() => notifyChildrenComplete(element)))
  rethrow(from)
}

/**
 * Call it before the element's children mount, so that outer elements are bound first, and all before any `onMount`.
 * Returns the function to give the element to.
 */
export function bindOnMount(owner: Owner): (element: Element) => void {
  const waiting = waitingForMount
  // The first nodes of a bound view are left to the walk.
  const view = boundViewOf(owner)
  if (view && !view._final) return () => {}
  if (!waiting) {
    return (element) => {
      stateOf(element)
      outside(() => activate(element, owner) && notifyChildrenComplete(element))
    }
  }
  let mounted: Element | undefined
  if (!queues.has(waiting)) {
    queues.set(waiting, [])
    waiting.unshift(() => runAll(queues.get(waiting)!))
  }
  queues.get(waiting)!.push(() => (mounted && activate(mounted, owner) ? mounted : undefined))
  return (element) => void stateOf((mounted = element))
}
