// Binds the elements of a view as it mounts.
import { waitingForMount } from '../../lifecycle/mounting.js'
import { attempt, failures, rethrow } from '../../reactive/kernel/failures.js'
import { DISPOSED } from '../../reactive/kernel/flags.js'
import type { Owner } from '../../reactive/kernel/owner.js'
import { outside } from '../../reactive/kernel/scope.js'
import { instances } from '../../view/component.js'
import { Root } from '../../view/root.js'
import { bindNode } from '../bind-node.js'
import { type BindingContext, contextFor, knockoutEnvironment, toContext } from '../context.js'
import { findState, stateOf } from '../nodes/state.js'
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
  for (let node = element.parentNode; node && node !== limit; node = node.parentNode) {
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

function activate(element: Element, owner: Owner): void {
  // An enclosing handler may have bound it, or cleaned it to serve as a template.
  if (owner._flags & DISPOSED || findState(element)?._bound !== false) return
  const view = boundViewOf(owner)
  const context = view ? (contextAbove(element, view._parent) ?? view._context) : componentContext(element, owner)
  if (!context) return
  const inner = bindNode(element, context)
  stateOf(element)._passOver = (outer) => inner && outer
}

const queues = new WeakMap<object, (() => void)[]>()

function runAll(queue: (() => void)[]): void {
  const from = failures.length
  for (const work of queue) attempt(() => outside(work))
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
      outside(() => activate(element, owner))
    }
  }
  let mounted: Element | undefined
  if (!queues.has(waiting)) {
    queues.set(waiting, [])
    waiting.unshift(() => runAll(queues.get(waiting)!))
  }
  queues.get(waiting)!.push(() => mounted && activate(mounted, owner))
  return (element) => void stateOf((mounted = element))
}
