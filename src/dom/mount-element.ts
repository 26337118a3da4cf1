// It imports no rule and no kind of child. They come with the description, or from general.ts.
import { Owner } from '../reactive/kernel/owner.js'
import type { Props } from '../view/description.js'
import { onViewNode } from '../view/hooks.js'
import { isCustomTag } from '../view/names.js'
import { rewriteProps } from '../view/prop-rewriting.js'
import { type Created, CREATOR } from './creator.js'
import type { Place } from './place.js'
import { PLAN, type Tag } from './rule.js'

export type MountTag = (view: Tag, place: Place, owner: Owner) => Element

/** Gives its props and children to an element that has no plan of its own. */
export let furnishAny: ((node: Element, tag: string, props: Props, place: Place, owner: Owner) => void) | undefined

export function setFurnisher(furnish: typeof furnishAny): void {
  furnishAny = furnish
}

/** Set once something provides a context. It hears of each element before that element has children. */
export let onElement: ((element: Element, parent: Node, owner: Owner) => void) | undefined

export function listenForElements(listener: typeof onElement): void {
  onElement = listener
}

/** The element is complete before it is put in place, so a custom one starts with its props and children. */
export function mountElement(view: Tag, place: Place, owner: Owner): Element {
  const tag = view.type
  const props = rewriteProps ? rewriteProps(tag, view.props, owner) : view.props
  const node = place._element(tag, props)
  onElement?.(node, place._parent, owner)
  onViewNode?.(node)
  if (isCustomTag(tag)) (node as Created)[CREATOR] = new Owner(owner)
  if (view[PLAN] && props === view.props) view[PLAN](node, props, place, owner)
  else if (furnishAny) furnishAny(node, tag, props, place, owner)
  else throw Error(`elko: slim cannot show another copy's <${tag}>`)
  return place._add(node)
}
