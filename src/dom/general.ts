// For the elements that no compiler has chosen rules for.
import { unmasked } from '../lifecycle/unmasked.js'
import { Owner } from '../reactive/kernel/owner.js'
import type { Props, View } from '../view/description.js'
import { holdsSource } from '../view/names.js'
import { useCreationRules } from './creation.js'
import { furnishAny, mount, mountChildren, setFurnisher } from './mount.js'
import { Place } from './place.js'
import { applyLate, applyProp } from './props.js'
import { applySlotName, useSlots } from './slots.js'

/** Gives `element` the markup of `view` as text, unless a server has. Its nodes are made where nothing loads or runs. */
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
  const hasSource = props.children != null && holdsSource(tag) && !place._namespaceOf(tag)
  if (hasSource) mountAsSource(props.children as View, node, owner)
  else mountChildren(node, tag, props, place, owner)
  if (late) applyLate(node, tag, props, late, owner)
  applySlotName(node, 'slot', props, owner)
}

/** Lets `mount` build any element. A bundle in which nothing calls this has none of the rules that it brings. */
export function useGeneralRules(): void {
  if (furnishAny) return
  setFurnisher(furnish)
  useCreationRules()
  useSlots()
}
