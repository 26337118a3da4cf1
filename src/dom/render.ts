import { owner as currentOwner } from '../reactive/kernel/scope.js'
import { asBranch } from '../view/branch.js'
import type { ComponentClass, FunctionComponent, View } from '../view/description.js'
import { useAnyView } from './any-view.js'
import { useCreationRules } from './creation.js'
import { useGeneralRules } from './general.js'
import { MountedRoot, mountRoot } from './mounted-root.js'
import { Place } from './place.js'
import { shareParent } from './text-runs.js'

/** `render`, for a bundle whose views bring their own rules. */
export function renderCompiled(
  view: View | FunctionComponent | ComponentClass,
  parent: Element | DocumentFragment,
): () => void {
  if (!parent?.nodeType) throw TypeError(`elko: render needs a node to render into, not ${parent}`)
  useAnyView()
  useCreationRules()
  const owner = new MountedRoot(currentOwner)
  owner._node = parent
  shareParent(parent)
  mountRoot(() => asBranch(view as View), new Place(parent, null), owner)
  return () => owner.dispose()
}

/** Appends `view` to `parent`. Returns a function that disposes it and removes its nodes. */
export function render(
  view: View | FunctionComponent | ComponentClass,
  parent: Element | DocumentFragment,
): () => void {
  // The view may be another copy's, in a bundle that has no JSX of its own.
  useGeneralRules()
  return renderCompiled(view, parent)
}
