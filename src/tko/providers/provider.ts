import type { BindingContext } from '../../bindings/engine/context.js'
import { bindingHandlers } from '../../bindings/engine/options.js'
import type { BindingAccessors, BindingHandlers, IBindingProvider } from '../../bindings/engine/types.js'
import { isFor } from '../../bindings/providers/binding-provider.js'
import { parseAccessors } from './ko-attributes.js'

/** The base of providers, which tell the engine what bindings a node has. */
export class Provider implements IBindingProvider {
  /** The kinds of node that it is asked about. */
  get FOR_NODE_TYPES(): readonly number[] {
    return [Node.ELEMENT_NODE, Node.TEXT_NODE, Node.COMMENT_NODE]
  }

  // Older compilers turn a subclass's field into an assignment.
  set FOR_NODE_TYPES(value: readonly number[]) {
    Object.defineProperty(this, 'FOR_NODE_TYPES', { value, writable: true, configurable: true })
  }

  /** All providers share the handlers. */
  get bindingHandlers(): BindingHandlers {
    return bindingHandlers
  }

  nodeHasBindings(_node: Node, _context?: BindingContext): boolean {
    return false
  }

  getBindingAccessors(_node: Node, _context: BindingContext): BindingAccessors | null | undefined {
    return undefined
  }

  /** May replace `node`, before any binding is read from it; it then returns the new nodes. */
  preprocessNode(_node: Node): Node[] | null | undefined | void {}

  /** The accessors for a binding string, such as `text: name, visible: isShown`. */
  parseBindings(text: string, node: Node, context: BindingContext): BindingAccessors {
    return parseAccessors(text, node, context)
  }

  /** @internal */
  _declines(node: Node, context: BindingContext): boolean {
    // A subclass that leaves `nodeHasBindings` out is asked about every element.
    const canTell = this.nodeHasBindings !== Provider.prototype.nodeHasBindings
    return !isFor(this, node) || (canTell && !this.nodeHasBindings(node, context))
  }
}

export class ElementProvider extends Provider {
  override get FOR_NODE_TYPES(): readonly number[] {
    return [Node.ELEMENT_NODE]
  }

  override set FOR_NODE_TYPES(value: readonly number[]) {
    super.FOR_NODE_TYPES = value
  }
}
