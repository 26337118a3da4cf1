import { unmasked } from '../../lifecycle/unmasked.js'
import { outside } from '../../reactive/kernel/scope.js'
import { findState } from '../nodes/state.js'
import { liftStrayComments, virtualElements } from '../nodes/virtual-elements.js'
import { BindingProvider, isFor } from '../providers/binding-provider.js'
import { bindNode } from './bind-node.js'
import { notifyChildrenComplete } from './binding-event.js'
import type { BindingContext } from './context.js'
import { hooks, type Preprocess } from './hooks.js'
import { wrapperOf } from './wrappers.js'

/** Their content is text or a template, to be bound only when it is used. */
const OPAQUE = new Set(['script', 'textarea', 'template'])

/** Visits siblings from `first` up to `end`, a virtual element as one. `visit` may replace the node that it gets. */
export function forSiblings(first: Node | null, end: Node | null, visit: (node: Node) => unknown): void {
  for (let node = first; node && node !== end; ) {
    const current = node
    node = virtualElements.nextSibling(current)
    visit(current)
  }
}

/** What to do to each node before it is bound in `context`, if anything. */
export function preprocessorFor(context: BindingContext): Preprocess | undefined {
  const provider = BindingProvider.instance
  const own = provider.preprocessNode && ((node: Node) => isFor(provider, node) && provider.preprocessNode!(node))
  return hooks._preprocessor?.(own, context) ?? own
}

function bindChildren(context: BindingContext, container: Node): void {
  const preprocess = preprocessorFor(context)
  if (preprocess) forSiblings(virtualElements.firstChild(container), null, preprocess)
  for (let node = virtualElements.firstChild(container); node; ) {
    const current = node
    node = virtualElements.nextSibling(current)
    bindTree(context, current)
  }
  notifyChildrenComplete(container)
}

/** Binds `node` and what is inside it. Call it outside any scope. */
export function bindTree(context: BindingContext, node: Node): void {
  const { localName: tag } = unmasked(node as Element)
  if (hooks._isSelfContained?.(node)) return
  if (tag === 'ul' || tag === 'ol') liftStrayComments(node as Element)
  // Every element and root is visited, to give it a context.
  const isContainer = tag || node.nodeType === Node.DOCUMENT_FRAGMENT_NODE
  const provider = BindingProvider.instance
  const isVisited =
    isContainer || findState(node)?._passOver || (isFor(provider, node) && provider.nodeHasBindings(node))
  const inner = isVisited ? bindNode(node, context) : context
  if (inner && !OPAQUE.has(tag)) bindChildren(inner, node)
}

/** Binds one of the nodes that a template gave: through `ko.applyBindings`, if the page has wrapped that. */
export function bindRendered(context: BindingContext, node: Node): void {
  const wrapper = node.nodeType !== Node.TEXT_NODE && wrapperOf<typeof bindTree>('applyBindings')
  if (wrapper) wrapper(context, node)
  else bindTree(context, node)
}

export function bindDescendants(context: BindingContext, container: Node): void {
  outside(() => bindChildren(context, container))
}
