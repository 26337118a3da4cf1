import { removeRange } from '../../dom/range.js'
import { attempt, failures, rethrow } from '../../reactive/kernel/failures.js'
import { owner as currentOwner } from '../../reactive/kernel/scope.js'
import { Fragment, type View } from '../../view/description.js'
import { h } from '../../view/h.js'
import type { JSX as Types } from '../../view/jsx/namespace.js'
import { Root } from '../../view/root.js'
import { mountBound } from './bound-view.js'

export interface Rendered {
  /** The view's element, or a fragment if it has other nodes. */
  node: Node
  /** Disposes the view and removes its nodes. */
  dispose(): void
}

/** Builds the nodes of `view`. Their `ko-*` bindings wait for `applyBindings`, which brings the view model. */
function render(view: View): Rendered {
  const fragment = document.createDocumentFragment()
  const owner = new Root(currentOwner)
  const range = mountBound(view, fragment, null, owner)
  return {
    node: range._first === range._final ? fragment.removeChild(range._first!) : fragment,
    dispose() {
      const from = failures.length
      attempt(() => owner.dispose())
      removeRange(range)
      rethrow(from)
    },
  }
}

/** TKO's names for the classic JSX transform, and its way to render. */
export const jsx = { createElement: h, Fragment, render }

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
