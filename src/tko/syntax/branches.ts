// `else`, `elseif` and `unless`. A branch reads the bindings before it again, so those need keep nothing for it.
import { askProvider } from '../../bindings/engine/bind-node.js'
import { forSiblings } from '../../bindings/engine/bind-tree.js'
import { bindingEvent, notifyChildrenComplete } from '../../bindings/engine/binding-event.js'
import { asList } from '../../bindings/engine/collections.js'
import { REFRESH } from '../../bindings/engine/context.js'
import { bindingHandlers } from '../../bindings/engine/options.js'
import type { BindingAccessors, BindingHandler } from '../../bindings/engine/types.js'
import { flowHandlers } from '../../bindings/handlers/flow.js'
import { isElement } from '../../bindings/nodes/is-element.js'
import { contextFor } from '../../bindings/nodes/state.js'
import { childNodes, firstChild, isStart, parentFor } from '../../bindings/nodes/virtual-elements.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { unwrap } from '../../reactive/observable.js'
import { listOptions } from './each.js'

const isTruthy = (value: unknown): boolean => !!unwrap(value)
const isFalsy = (value: unknown): boolean => !unwrap(value)
const hasItems = (value: unknown): boolean => asList(unwrap(listOptions(unwrap(value)).data)).length > 0

function templateShows(value: unknown): boolean {
  const options = Object(unwrap(value)) as Record<string, unknown>
  return ['if', 'ifnot', 'foreach'].every((name) => !(name in options) || SHOWS[name]!(options[name]))
}

/** For each binding that an `else` may follow: whether it shows its content. */
const SHOWS: Record<string, (value: unknown) => boolean> = {
  if: isTruthy, elseif: isTruthy, with: isTruthy, ifnot: isFalsy, unless: isFalsy, foreach: hasItems, each: hasItems,
  template: templateShows,
}

/** The element, or the start of the virtual element, that comes before `node`. */
function previousContainer(node: Node): Node | undefined {
  let depth = 0
  for (let other = unmasked(node).previousSibling; other; other = unmasked(other).previousSibling) {
    if (isStart(other)) {
      if (--depth <= 0) return depth ? undefined : other
    } else if (other.nodeType === Node.COMMENT_NODE) {
      if (other.nodeValue!.trim() === '/ko') depth++
    } else if (!depth && isElement(other)) {
      return other
    }
  }
  return undefined
}

function bindingsOf(node: Node | undefined): BindingAccessors {
  const context = node && contextFor(node)
  context?.[REFRESH]?.()
  return (context && askProvider(context, node)) ?? {}
}

/** Returns a function that tells whether one of the branches before `node` shows. */
function earlierBranches(node: Node, name: string): () => boolean {
  const previous = previousContainer(node)
  const kind = Object.keys(bindingsOf(previous)).find((binding) => Object.hasOwn(SHOWS, binding))
  if (!kind) throw Error(`"${name}" must come right after a node with one of: ${Object.keys(SHOWS).join(', ')}`)
  const earlier = kind === 'elseif' ? earlierBranches(previous!, kind) : undefined
  return () => earlier?.() || SHOWS[kind]!(bindingsOf(previous)[kind]?.())
}

function branch(name: 'else' | 'elseif'): BindingHandler {
  return {
    allowVirtualElements: true,
    init(element, valueAccessor, ...rest) {
      const isTaken = earlierBranches(element, name)
      const conditional = withInnerElse('if', bindingHandlers.if, isTaken)
      return conditional.init(element, () => !isTaken() && (name === 'else' || valueAccessor()), ...rest)
    },
  }
}

export const branchHandlers: Record<string, BindingHandler> = {
  else: branch('else'),
  elseif: branch('elseif'),
  unless: { allowVirtualElements: true, init: (...values) => bindingHandlers.ifnot.init(...values) },
}

/** Puts `nodes` in a new virtual element, before `next`. */
function enclose(nodes: Node[], parent: Node, next: Node | null): HTMLElement {
  const start = new Comment('ko')
  for (const node of [start, ...nodes, new Comment('/ko')]) unmasked(parent).insertBefore(node, next)
  return start as Node as HTMLElement
}

/** Lets a conditional or a list hold its own other branch, after `<!-- else -->`. `isTaken` rules that one out too. */
export function withInnerElse<Handler extends BindingHandler>(
  name: string,
  handler: Handler,
  isTaken?: () => boolean,
): Handler {
  const firstBranches = new WeakMap<Node, HTMLElement>()
  const init: BindingHandler['init'] = (element, valueAccessor, ...rest) => {
    let divider: Node | undefined
    forSiblings(firstChild(element), null, (node) => {
      if (node.nodeType === Node.COMMENT_NODE && node.nodeValue!.trim() === 'else') divider ??= node
    })
    if (!divider) return handler.init!(element, valueAccessor, ...rest)

    const nodes = childNodes(element)
    const [parent, next, index] = [parentFor(element), unmasked(nodes.at(-1)!).nextSibling, nodes.indexOf(divider)]
    unmasked(parent).removeChild(divider)
    const first = enclose(nodes.slice(0, index), parent, next)
    const second = enclose(nodes.slice(index + 1), parent, next)
    const result = handler.init!(first, valueAccessor, ...rest)
    flowHandlers.if!.init!(second, () => !isTaken?.() && !SHOWS[name]!(valueAccessor()), ...rest)
    firstBranches.set(element, first)
    // A list is rendered by its `update`, which is yet to come.
    if (handler.update) bindingEvent.subscribe(first, 'childrenComplete', () => notifyChildrenComplete(element))
    else notifyChildrenComplete(element)
    return result
  }
  const update: BindingHandler['update'] = (element, ...rest) =>
    handler.update!(firstBranches.get(element) ?? element, ...rest)
  return { ...handler, init, ...(handler.update && { update }) }
}
