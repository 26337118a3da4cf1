// For the elements that no compiler has chosen rules for.
import { unmasked } from '../lifecycle/unmasked.js'
import { Owner } from '../reactive/kernel/owner.js'
import type { Props, View } from '../view/description.js'
import { holdsSource } from '../view/names.js'
import { useAnyView } from './any-view.js'
import { useCreationRules } from './creation.js'
import { furnishAny, setFurnisher } from './mount-element.js'
import { mount } from './mount.js'
import { Place } from './place.js'
import { applyLate, applyProp } from './props.js'
import { applySlotName, useSlots } from './slots.js'

/** Gives `element` the markup of `view` as text, unless a server has. Its nodes are made where nothing loads. */
export function mountAsSource(view: View, element: Element, owner: Owner): void {
  if (element.firstChild) return
  const template = document.createElement('template')
  const scope = new Owner(owner)
  mount(view, new Place(template.content, null), scope)
  element.append(template.innerHTML)
  scope.dispose()
}

function furnish(node: Element, tag: string, props: Props, place: Place, owner: Owner): void {
  const element = unmasked(node)
  let late: string[] | undefined
  for (const name in props) {
    if (name === 'children' || applyProp(element, tag, name, props[name], owner)) continue
    late ??= []
    late.push(name)
  }
  if (props.children != null) {
    if (holdsSource(tag) && !place._namespaceOf(tag)) mountAsSource(props.children as View, node, owner)
    else mount(props.children as View, place._inside(node, tag), owner)
  }
  if (late) applyLate(node, tag, props, late, owner)
  applySlotName(node, 'slot', props, owner)
}

/** Lets `mount` build any element. A bundle in which nothing calls this has none of the rules that it brings. */
export function useGeneralRules(): void {
  if (furnishAny) return
  setFurnisher(furnish)
  useAnyView()
  useCreationRules()
  useSlots()
}
