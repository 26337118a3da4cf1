// The parts of what the default provider does, to be combined at will.
import { components } from '../../bindings/components/components.js'
import type { BindingContext } from '../../bindings/engine/context.js'
import type { BindingAccessors } from '../../bindings/engine/types.js'
import { bindingTextOf, isStart } from '../../bindings/nodes/virtual-elements.js'
import { componentParams } from '../../bindings/providers/component-params.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { jsxBindingsOf, namedAccessors, parseParams, prefixedAttributes } from './ko-attributes.js'
import { replaceKoElement } from './ko-element.js'
import { ElementProvider, Provider } from './provider.js'

/** Reads `data-bind="text: name"`. */
export class DataBindProvider extends ElementProvider {
  override nodeHasBindings(node: Node): boolean {
    return this.getBindingString(node) != null
  }

  getBindingString(node: Node): string | null | undefined {
    return unmasked(node as Element).getAttribute?.('data-bind')
  }

  override getBindingAccessors(node: Node, context: BindingContext): BindingAccessors | null | undefined {
    return this.parseBindings(this.getBindingString(node) ?? '', node, context)
  }
}

/** Reads `<!-- ko text: name -->` and `<ko text="name">`. */
export class VirtualProvider extends Provider {
  override get FOR_NODE_TYPES(): readonly number[] {
    return [Node.ELEMENT_NODE, Node.COMMENT_NODE]
  }

  override preprocessNode(node: Node): Node[] | null | undefined | void {
    return replaceKoElement(node)
  }

  override nodeHasBindings(node: Node): boolean {
    return isStart(node)
  }

  override getBindingAccessors(node: Node, context: BindingContext): BindingAccessors | null | undefined {
    return this.parseBindings(bindingTextOf(node) ?? '', node, context)
  }
}

/** Gives the tag of a registered component the `component` binding. */
export class ComponentProvider extends ElementProvider {
  override nodeHasBindings(node: Node): boolean {
    return !!components.getComponentNameForNode(node)
  }

  override getBindingAccessors(node: Node, context: BindingContext): BindingAccessors | null | undefined {
    const name = components.getComponentNameForNode(node)
    if (!name) return undefined
    const written = parseParams(unmasked(node as Element).getAttribute('params') ?? '', node, context)
    const component = jsxBindingsOf(node)?.component ?? { name, params: componentParams(written, node) }
    return { component: () => component }
  }
}

/** Reads `ko-text="name"`. */
export class AttributeProvider extends ElementProvider {
  override nodeHasBindings(node: Node): boolean {
    return !!prefixedAttributes(node, 'ko-')
  }

  override getBindingAccessors(node: Node, context: BindingContext): BindingAccessors | null | undefined {
    return namedAccessors(prefixedAttributes(node, 'ko-') ?? {}, node, context)
  }
}

/** Reads what JSX gave as `ko-text={name}`. */
export class NativeProvider extends ElementProvider {
  /** Its elements get no bindings from the other providers. */
  readonly preemptive: boolean = true

  override nodeHasBindings(node: Node): boolean {
    return !!jsxBindingsOf(node)
  }

  override getBindingAccessors(node: Node, context: BindingContext): BindingAccessors | null | undefined {
    const bindings = jsxBindingsOf(node)
    return bindings && namedAccessors(bindings, node, context)
  }
}
