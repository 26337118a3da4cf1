import type { BindingContext } from '../../bindings/engine/context.js'
import { addCleanUp } from '../../bindings/nodes/disposal.js'
import { Place } from '../../dom/place.js'
import { mountRange, type Range } from '../../dom/range.js'
import { building } from '../../dom/text-runs.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import type { Owner } from '../../reactive/kernel/owner.js'
import { outside } from '../../reactive/kernel/scope.js'
import type { View } from '../../view/description.js'
import { noteViewNodes } from '../providers/written-text.js'

/** A view that is bound by a walk of the tree, and not as it mounts. What it adds later has to find its context. */
export interface BoundView extends Range {
  _parent?: Node
  /** The context of its outermost nodes. Unknown until it is mounted, and always for `jsx.render`. */
  _context?: BindingContext
}

export const boundViews = new WeakMap<Owner, BoundView>()

/** Mounts `view` under `owner`, which is disposed when the nodes are cleaned. They are left for others to remove. */
export function mountBound(view: View, parent: Node, before: Node | null, owner: Owner): BoundView {
  const mounted: BoundView = {}
  boundViews.set(owner, mounted)
  try {
    outside(() => building(() => mountRange(view, new Place(parent, before), owner, mounted), undefined, true))
  } catch (error) {
    owner.dispose()
    throw error
  }
  // Cleaning passes over text, which is what the ends of a longer range are.
  if (mounted._first!.nodeType === Node.TEXT_NODE) {
    mounted._first = unmasked(parent).insertBefore(new Comment(), mounted._first!)
  }
  addCleanUp(mounted._first!, owner)
  noteViewNodes(mounted._first!, mounted._final!)
  return mounted
}
