// Handlers such as `foreach` copy their content, and a copy of a view's nodes would have no listeners and nothing live.
// So they are given a comment that stands for the view, and each copy of it is replaced as it is about to be bound.
import type { BindingContext } from '../../bindings/engine/context.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { addCleanUp, Owner } from '../../reactive/kernel/owner.js'
import { isDescription, type View } from '../../view/description.js'
import { Root } from '../../view/root.js'
import { type BoundView, mountBound } from './bound-view.js'
import { viewOfTrees } from './trees.js'

interface Entry {
  _view: View
  _owner: Owner | undefined
}

/** By the text of its comment. */
const entries = new Map<string, Entry>()
let count = 0

export function hasPlaceholders(): boolean {
  return entries.size > 0
}

export function placeholderForContent(view: View, owner?: Owner): Comment {
  const text = `elko view ${++count}`
  entries.set(text, { _view: view, _owner: owner })
  if (owner) addCleanUp(owner, () => entries.delete(text))
  return new Comment(text)
}

/** For a component's template. Without an owner, as for a registered one, it lasts as long as the page. */
export function placeholderFor(template: View, owner?: Owner): Comment {
  return placeholderForContent(viewOfTrees(template), owner)
}

function entryOf(node: Node): Entry | undefined {
  return node.nodeType === Node.COMMENT_NODE ? entries.get(node.nodeValue!) : undefined
}

export function slotOfPlaceholder(node: Node): string {
  const view = entryOf(node)?._view
  return isDescription(view) && typeof view.props.slot === 'string' ? view.props.slot : ''
}

/** A `<template slot>` only names the slot of its children. */
function contentOf(view: View): View {
  return isDescription(view) && view.type === 'template' && view.props.slot ? (view.props.children as View) : view
}

/** If `node` is a placeholder, puts its view there. */
export function expandPlaceholder(node: Node, context: BindingContext): BoundView | undefined {
  const entry = entryOf(node)
  if (!entry) return undefined
  const parent = node.parentNode!
  const owner = entry._owner ? new Owner(entry._owner) : Object.assign(new Root(), { _node: parent })
  const mounted = mountBound(contentOf(entry._view), parent, node, owner)
  unmasked(parent).removeChild(node)
  return Object.assign(mounted, { _parent: parent, _context: context })
}
