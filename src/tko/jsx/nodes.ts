// Nodes that are given to a view as children.
import { bindTree } from '../../bindings/engine/bind-tree.js'
import { findState } from '../../bindings/nodes/state.js'
import { selfMounting } from '../../dom/mount.js'
import type { Place } from '../../dom/place.js'
import { waitingForMount } from '../../lifecycle/mounting.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { DISPOSED } from '../../reactive/kernel/flags.js'
import type { Owner } from '../../reactive/kernel/owner.js'
import { outside } from '../../reactive/kernel/scope.js'
import { isOnServer } from '../../reactive/on-server.js'
import { jsx, type View } from '../../view/description.js'
import { isTko } from '../mode.js'
import { noteViewNodes } from '../providers/written-text.js'
import { boundViewOf, contextIn } from './activation.js'

/** What `jsx.render` made each of its results from. */
const rendered = new WeakMap<Node, [view: View, owner: Owner]>()

export function noteRendered(node: Node, view: View, owner: Owner): void {
  rendered.set(node, [view, owner])
}

export function isNode(value: object): value is Node {
  return typeof unmasked(value as Node).cloneNode === 'function'
}

function bindInserted(node: Node, owner: Owner): void {
  const view = boundViewOf(owner)
  const context = view && !(owner._flags & DISPOSED) && !findState(node)?._bound && contextIn(view, node)
  if (context && unmasked(node).nodeType === Node.ELEMENT_NODE) outside(() => bindTree(context, node))
}

function mountNode({ node }: { node: Node }, place: Place, owner: Owner): void {
  const nodes = node instanceof DocumentFragment ? [...node.childNodes] : [node]
  place._foreign(node)
  // The first nodes of a bound view are left to the walk.
  const isLate = !!boundViewOf(owner)?._final
  for (const each of nodes) {
    noteViewNodes(each, each)
    if (isLate) waitingForMount?.push(() => bindInserted(each, owner))
  }
}

const BoundNode = /* @__PURE__ */ selfMounting('a node', mountNode)

/** TKO binds the nodes that a view is given. Removal ended the view of one from `jsx.render`, so that is made anew. */
export function viewOfNode(node: Node): View {
  if (!isTko || isOnServer) return node
  const [view, owner] = rendered.get(node) ?? []
  return owner && owner._flags & DISPOSED ? [view] : jsx(BoundNode, { node })
}
