import { type DefinitionCallback, getDefinition } from '../../bindings/components/definitions.js'
import { ComponentSlot } from '../../bindings/components/instance.js'
import { askLoaders } from '../../bindings/components/loaders.js'
import type { ComponentConfig, ComponentDefinition } from '../../bindings/components/types.js'
import { knockoutEnvironment, toContext } from '../../bindings/engine/context.js'
import { hooks } from '../../bindings/engine/hooks.js'
import { cleanNode } from '../../bindings/nodes/disposal.js'
import { onMount } from '../../lifecycle/mounting.js'
import { onDispose } from '../../lifecycle/ownership.js'
import { outside } from '../../reactive/kernel/scope.js'
import { warn } from '../../reactive/warn.js'
import { jsx, type View } from '../../view/description.js'
import { nativeSlots } from './slots.js'

/** The names of the components that are wrapped, and the elements that hold their views. */
const exported = new Set<string>()
const holders = new WeakSet<Node>()

type Load = (callback: DefinitionCallback) => void

const UNNAMED = '(unnamed)'

function loaderFor(config: ComponentConfig): Load {
  let known: ComponentDefinition | null = null
  return (callback) => {
    if (known) callback(known)
    else askLoaders<ComponentDefinition>('loadComponent', [UNNAMED, config], (made) => callback((known = made)))
  }
}

function start(element: HTMLElement, name: string, params: object, load: Load): void {
  // The children of the custom element stay where they are, so a slot stands in for them.
  const templateNodes = element.parentNode instanceof ShadowRoot ? [element.ownerDocument.createElement('slot')] : []
  nativeSlots.add(templateNodes)
  load(new ComponentSlot(element, templateNodes)._expect(name, params, toContext(knockoutEnvironment, undefined)))
}

/** Wraps a Knockout component, given by its registered name or its config, as a component for `defineElement`. */
export function fromKnockout(component: string | ComponentConfig): (params: object) => View {
  if (!component || (typeof component !== 'string' && typeof component !== 'object')) {
    throw TypeError(`elko: fromKnockout needs a component's name or a { viewModel, template } config, not ${component}`)
  }
  const isNamed = typeof component === 'string'
  const name = isNamed ? component : UNNAMED
  const load: Load = isNamed ? (callback) => getDefinition(name, callback, true) : loaderFor(component)
  let hasWarned = false
  exported.add(name)
  hooks._rendersItself = (tag) => exported.has(tag) && !!customElements.get(tag)
  hooks._isSelfContained = (node) => holders.has(node)

  return (params) => {
    if (typeof document === 'undefined' && !hasWarned) {
      hasWarned = true
      warn(`the Knockout component ${name} needs a DOM, so it is empty on a server and renders in the browser`)
    }
    const ref = (element: HTMLElement): void => {
      holders.add(element)
      onDispose(() => cleanNode(element))
      onMount(() => outside(() => start(element, name, params, load)))
    }
    // A real element, which view models expect as `componentInfo.element`, but with no box of its own.
    return jsx('div', { style: { display: 'contents' }, ref })
  }
}
