import { unmasked } from '../../lifecycle/unmasked.js'
import { bindingNameFor, jsxBindingsOf } from './ko-attributes.js'
import { ElementProvider } from './provider.js'
import { written } from './written-text.js'

/** Turns `<ko if="x">…</ko>` into a virtual element, and returns its nodes. */
export function replaceKoElement(node: Node): Node[] | undefined {
  const element = node as Element
  // The attributes of a view's element may be data, which must not become an expression.
  if (unmasked(element).localName !== 'ko' || written.has(node) || jsxBindingsOf(node)) return undefined
  const bindings = Array.from(element.attributes, ({ name, value }) => {
    const key = bindingNameFor(name.replace(/^ko-/, ''))
    return name === 'data-bind' ? value : value.trim() ? `${key}: ${value}` : key
  })
  const nodes = [new Comment(`ko ${bindings.join(', ')}`), ...element.childNodes, new Comment('/ko')]
  element.replaceWith(...nodes)
  return nodes
}

export class KoElementProvider extends ElementProvider {
  override nodeHasBindings(): boolean {
    return false
  }

  override preprocessNode(node: Node): Node[] | undefined {
    return replaceKoElement(node)
  }
}
