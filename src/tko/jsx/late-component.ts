// A tag that is nothing yet when it is mounted, and may be a component's by the time that it is bound.
import { components } from '../../bindings/components/components.js'
import { bindNode } from '../../bindings/engine/bind-node.js'
import { stateOf } from '../../bindings/nodes/state.js'
import { emptyNode } from '../../bindings/nodes/virtual-elements.js'
import type { Owner } from '../../reactive/kernel/owner.js'
import { owner as currentOwner } from '../../reactive/kernel/scope.js'
import { jsx, type Props, type View } from '../../view/description.js'
import { hasParamsText, isCustomElement } from './params.js'

export function mayBecomeComponent(tag: string, props: Props, owner: Owner): boolean {
  return tag.includes('-') && !hasParamsText(props, owner) && !isCustomElement(tag)
}

/** Mounts such a tag as a custom element, in a way that can be taken back. */
export class LateComponent {
  /** What to mount. */
  _props: Props
  _hasBecome = false
  _content: Owner | undefined

  /** A view that waits for a walk is not told off for a `ref` that can only be a param. */
  constructor(props: Props, waitsForWalk: boolean) {
    this._props = { ...props }
    for (const [name, value] of Object.entries(props)) {
      if (/^on[A-Z]/.test(name) && typeof value === 'function') this._props[name] = this._untilBecome(value as never)
    }
    if (waitsForWalk && typeof props.ref !== 'function') delete this._props.ref
    if (props.children == null) return
    const Content = (): View => {
      this._content = currentOwner
      return props.children as View
    }
    this._props.children = jsx(Content, {})
  }

  /** Once it is a param, it is for the component to call. */
  _untilBecome(listener: (event: Event) => unknown): (event: Event) => unknown {
    const isParam = (): boolean => this._hasBecome
    return function (this: unknown, event) {
      return isParam() ? undefined : listener.call(this, event)
    }
  }

  /** If `element` is a component's when it comes to be bound, empties it and first calls `become` with the name. */
  _watch(element: Element, become: (name: string) => void): void {
    const state = stateOf(element)
    if (state._bound) return
    state._passOver = (context) => {
      delete state._passOver
      const name = !isCustomElement(element.localName) && components.getComponentNameForNode(element)
      if (name) {
        this._hasBecome = true
        this._content?.dispose()
        emptyNode(element)
        // It is a param now, and the provider would take it for code.
        element.removeAttribute('params')
        become(name)
      }
      return bindNode(element, context)
    }
  }
}
