import { unmasked } from '../../lifecycle/unmasked.js'
import { outside } from '../../reactive/kernel/scope.js'
import { hooks } from '../engine/hooks.js'
import { wrappable } from '../engine/wrappers.js'
import { pageJQuery } from './jquery.js'
import { type CleanUp, domData, findState, stateOf } from './state.js'

export function addCleanUp(node: Node, cleanUp: CleanUp): void {
  const state = stateOf(node)
  // Most nodes have one, and a push onto an empty array reserves room for many.
  if (state._cleanUps) state._cleanUps.push(cleanUp)
  else state._cleanUps = [cleanUp]
}

export function removeCleanUp(node: Node, cleanUp: CleanUp): void {
  const cleanUps = findState(node)?._cleanUps
  const index = cleanUps?.indexOf(cleanUp) ?? -1
  if (index >= 0) cleanUps!.splice(index, 1)
}

/** A clean-up may remove any node, so the way on is decided only after each child. */
function cleanChildren(parent: Node, nodeType: number): void {
  for (let child: Node | null = unmasked(parent).firstChild; child; ) {
    const members: Node = unmasked(child)
    const next = members.nextSibling
    if (members.nodeType !== nodeType) {
      child = next
      continue
    }
    cleanTree(child)
    if (members.parentNode === parent) child = members.nextSibling
    else child = !next || unmasked(next).parentNode === parent ? next : unmasked(parent).firstChild
  }
}

function cleanTree(node: Node): void {
  const state = findState(node)
  const cleanUps = state?._cleanUps
  if (cleanUps) {
    state._cleanUps = undefined
    for (const cleanUp of cleanUps) {
      if (typeof cleanUp === 'function') cleanUp(node)
      else cleanUp.dispose()
    }
  }
  domData.clear(node)
  domNodeDisposal.cleanExternalData(node)
  hooks._clean?.(node)
  if (node.firstChild) {
    cleanChildren(node, Node.COMMENT_NODE)
    cleanChildren(node, Node.ELEMENT_NODE)
  }
}

/** Releases the bindings, listeners and data of `node` and its descendants. A shadow root is cleaned separately. */
export function cleanNode<N extends Node>(node: N): N {
  if (node.nodeType && node.nodeType !== Node.TEXT_NODE) outside(cleanTree, node)
  return node
}

/** How the bindings clean a node: through `ko.cleanNode`, which a page may have wrapped. */
export const release: (node: Node) => unknown = wrappable('cleanNode', cleanNode)

export function removeNode(node: Node): void {
  release(node)
  unmasked(unmasked(node).parentNode)?.removeChild(node)
}

/** How the bindings remove a node: through `ko.removeNode`, which a page may have wrapped. */
export const discard = wrappable('removeNode', removeNode)

export const domNodeDisposal = {
  addDisposeCallback(node: Node, callback: (node: Node) => unknown): void {
    if (typeof callback !== 'function') throw Error('Callback must be a function')
    addCleanUp(node, callback)
  },
  removeDisposeCallback: removeCleanUp as (node: Node, callback: (node: Node) => unknown) => void,
  removeNode,
  /** Called for each node that is cleaned. Replace it to spare or to release another library's data. */
  cleanExternalData(node: Node): void {
    pageJQuery()?.cleanData?.([node])
  },
}
