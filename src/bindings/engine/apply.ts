import { outside } from '../../reactive/kernel/scope.js'
import type { Computed } from '../../reactive/types.js'
import { isElement } from '../nodes/is-element.js'
import { keepJQuery } from '../nodes/jquery.js'
import { liftStrayComments } from '../nodes/virtual-elements.js'
import type { TemplateOptions } from '../templates/engine.js'
import { renderAnywhere, type RenderMode, type TemplateName } from '../templates/render.js'
import { accessorsFromValues, bindNode, type BindingSource } from './bind-node.js'
import { bindDescendants, bindTree } from './bind-tree.js'
import { objectMap } from './collections.js'
import { type BindingContext, type Environment, type ExtendContext, toContext } from './context.js'
import type { BindingAccessors } from './types.js'
import { wrappable } from './wrappers.js'

export interface NodeBindingResult {
  shouldBindDescendants: boolean
  bindingContextForDescendants: BindingContext | false
}

/** The functions that start from a view model. Each also takes a binding context in its place. */
export interface BindingFunctions {
  /** Binds `root`, by default the body, and what is inside it. `root` may be a shadow root. */
  applyBindings<T>(model?: T | BindingContext<T>, root?: Node | null, extendContext?: ExtendContext<T>): void
  applyBindingsToDescendants(model: unknown, root: Node): void
  applyBindingsToNode(node: Node, bindings: BindingSource<object> | null, model?: unknown): NodeBindingResult
  applyBindingAccessorsToNode(
    node: Node,
    bindings: BindingSource<BindingAccessors> | null,
    model?: unknown,
  ): NodeBindingResult
  renderTemplate: {
    /** Without a target, returns a memo comment that renders the template once it is unmemoized. */
    (template: TemplateName, model?: unknown, options?: TemplateOptions | null): string
    (
      template: TemplateName,
      model: unknown,
      options: TemplateOptions | null | undefined,
      target: Node | ArrayLike<Node>,
      mode?: RenderMode,
    ): Computed<void>
  }
}

function canBeRoot(node: Node): boolean {
  return isElement(node) || node.nodeType === Node.COMMENT_NODE || node.nodeType === Node.DOCUMENT_FRAGMENT_NODE
}

/** `elko/bindings` and `ko` each have a set of these, since their binding strings see different globals. */
export function bindingFunctions(environment: Environment): BindingFunctions {
  const applyBindingAccessorsToNode: BindingFunctions['applyBindingAccessorsToNode'] = (node, bindings, model) => {
    liftStrayComments(node as Element)
    const inner = outside(() => bindNode(node, toContext(environment, model), bindings))
    return { shouldBindDescendants: !!inner, bindingContextForDescendants: inner ?? false }
  }

  return {
    applyBindingAccessorsToNode,

    applyBindings(model, root, extendContext) {
      keepJQuery()
      if (arguments.length < 2) {
        if (!(root = globalThis.document?.body)) {
          throw Error('ko.applyBindings: could not find document.body; has the document been loaded?')
        }
      } else if (!root || !canBeRoot(root)) {
        throw Error(
          'ko.applyBindings: first parameter should be your view model; second parameter should be a DOM node',
        )
      }
      outside(() => bindTree(toContext(environment, model, extendContext), root))
    },

    applyBindingsToDescendants(model, root) {
      if (canBeRoot(root)) bindDescendants(toContext(environment, model), root)
    },

    applyBindingsToNode(node, bindings, model) {
      const context = toContext(environment, model)
      const accessors =
        typeof bindings === 'function'
          ? accessorsFromValues(() => bindings(context, node))
          : objectMap(bindings as Record<string, unknown>, (value) => () => value)
      return wrappable('applyBindingAccessorsToNode', applyBindingAccessorsToNode)(node, accessors, context)
    },

    renderTemplate: renderAnywhere.bind(undefined, environment) as BindingFunctions['renderTemplate'],
  }
}
