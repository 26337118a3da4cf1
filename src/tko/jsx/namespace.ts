import { removeRange } from '../../dom/range.js'
import { attempt, failures, rethrow } from '../../reactive/kernel/failures.js'
import { owner as currentOwner } from '../../reactive/kernel/scope.js'
import { Fragment, type View } from '../../view/description.js'
import type { JSX as Types } from '../../view/jsx/namespace.js'
import { Root } from '../../view/root.js'
import { mountBound } from './bound-view.js'
import { noteRendered } from './nodes.js'
import { createElement, viewOfTrees } from './trees.js'

export interface Rendered {
  /** The view's element, or a fragment if it has other nodes. */
  node: Node
  /** Disposes the view and removes its nodes. */
  dispose(): void
}

/** Builds the nodes of `view`. Their `ko-*` bindings wait for `applyBindings`, which brings the view model. */
function render(given: View | { elementName: string; attributes?: object; children?: unknown[] }): Rendered {
  const view = viewOfTrees(given)
  const fragment = document.createDocumentFragment()
  const owner = new Root(currentOwner)
  const range = mountBound(view, fragment, null, owner)
  const node = range._first === range._final ? fragment.removeChild(range._first!) : fragment
  noteRendered(node, view, owner)
  return {
    node,
    dispose() {
      const from = failures.length
      attempt(() => owner.dispose())
      removeRange(range)
      rethrow(from)
    },
  }
}

/** TKO's names for the classic JSX transform, and its way to render. */
export const jsx: {
  // Not inferred, or the declarations would hold the type that it has once `elko/tko` is imported.
  createElement: typeof createElement
  Fragment: typeof Fragment
  render: typeof render
} = { createElement, Fragment, render }

// The classic JSX transform looks for its types on the first name of the factory.
export declare namespace jsx {
  namespace JSX {
    type Element = Types.Element
    type ElementType = Types.ElementType
    type IntrinsicElements = Types.IntrinsicElements
    type ElementAttributesProperty = Types.ElementAttributesProperty
    type ElementChildrenAttribute = Types.ElementChildrenAttribute
  }
}
