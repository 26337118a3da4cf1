// What a view needs because an element may have light DOM, where slots are elko's work and not the browser's.
import { unmasked } from '../lifecycle/unmasked.js'
import { addCleanUp, type Owner } from '../reactive/kernel/owner.js'
import type { Props } from '../view/description.js'
import { type Root, rootOf } from '../view/root.js'
import { type LightSlots, setSlotFinder } from './mount.js'
import { removeUpTo } from './remove.js'

function lightDomOf(owner: Owner): LightSlots | undefined {
  return rootOf<Root & { _lightDom?: LightSlots }>(owner)?._lightDom
}

/** Has `<slot>` give way to the children of an element that has no shadow root. */
export function useSlots(): void {
  setSlotFinder(lightDomOf)
}

/** A light-DOM element moves a child that names a slot, out of the range that would have removed it. */
export function applySlotName(node: Element, _name: string, props: Props, owner: Owner): void {
  if (!props.slot) return
  const element = unmasked(node)
  addCleanUp(owner, () => {
    if (!element.parentElement?.shadowRoot) removeUpTo(node, element.nextSibling)
  })
}
