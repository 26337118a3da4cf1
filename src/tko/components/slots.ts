// Light-DOM slots: where a component's template shows the nodes that were inside its element.
import { bindDescendants } from '../../bindings/engine/bind-tree.js'
import type { BindingContext } from '../../bindings/engine/context.js'
import type { BindingHandler } from '../../bindings/engine/types.js'
import { watch } from '../../bindings/engine/watcher.js'
import { controlsDescendants } from '../../bindings/handlers/controls.js'
import { cloneNodes } from '../../bindings/nodes/runs.js'
import { stateOf } from '../../bindings/nodes/state.js'
import { childNodes, setDomNodeChildren } from '../../bindings/nodes/virtual-elements.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { outside } from '../../reactive/kernel/scope.js'
import { unwrap } from '../../reactive/observable.js'
import { slotOfPlaceholder } from '../jsx/placeholders.js'

/** The template nodes of the components that are custom elements, whose slots the browser fills. */
export const nativeSlots = new WeakSet<Node[]>()

function slotOf(node: Node): string {
  return unmasked(node as Element).slot ?? slotOfPlaceholder(node)
}

export function hasContent(nodes: Node[]): boolean {
  return nodes.some((node) => node.nodeType !== Node.TEXT_NODE || node.nodeValue!.trim())
}

/** The nodes that are meant for a slot, unless they are only blank. */
function contentFor(name: string, context: BindingContext): Node[] | undefined {
  const nodes = (context.$componentTemplateNodes ?? [])
    .filter((node) => slotOf(node) === name)
    .flatMap((node) => (name && node instanceof HTMLTemplateElement ? [...node.content.childNodes] : node))
  return hasContent(nodes) ? nodes : undefined
}

/** A slot among the given nodes belongs to the component that gave them, and would otherwise contain itself. */
function contextForContent(context: BindingContext): BindingContext {
  let outer: BindingContext | undefined = context
  while (outer && outer.$componentTemplateNodes === context.$componentTemplateNodes) outer = outer.$parentContext
  return context.extend({ $componentTemplateNodes: outer?.$componentTemplateNodes })
}

function fillSlot(container: Node, getName: () => unknown, context: BindingContext): void {
  const fallback = cloneNodes(childNodes(container))
  watch(container, () => {
    const name = unwrap(getName())
    outside(() => {
      const content = contentFor(typeof name === 'string' ? name : '', context)
      setDomNodeChildren(container, (content ?? fallback).map((node) => document.importNode(node, true)))
      bindDescendants(content ? contextForContent(context) : context, container)
    })
  })
}

export const slot: BindingHandler = {
  allowVirtualElements: true,
  init(element, valueAccessor, _, __, context) {
    fillSlot(element, valueAccessor, context)
    return controlsDescendants()
  },
}

/** Turns a `<slot>` in a component's template into a virtual element that shows the content. Says whether it did. */
export function replaceSlot(node: Node, context: BindingContext): boolean {
  if (!(node instanceof HTMLSlotElement)) return false
  // With nothing to fill it, a slot in a shadow root is left to the browser. So are those of `fromKnockout`.
  const given = context.$componentTemplateNodes!
  if (nativeSlots.has(given) || (!given.length && node.getRootNode() instanceof ShadowRoot)) return false

  const start = new Comment('ko')
  node.replaceWith(start, ...node.childNodes, new Comment('/ko'))
  // The comments are bound by the walk that follows, whichever provider is in use.
  stateOf(start)._passOver = (inner) => {
    stateOf(start)._passOver = () => undefined
    fillSlot(start, () => node.name, inner)
    return undefined
  }
  return true
}
