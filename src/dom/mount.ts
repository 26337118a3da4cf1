import { addCleanUp, Owner } from '../reactive/kernel/owner.js'
import { isDescription, MOUNT, type Props, textOf, textOfObject, type View } from '../view/description.js'
import { rootOf } from '../view/root.js'
import { setUp } from '../view/set-up.js'
import type { Place } from './place.js'
import { applyProps } from './props.js'
import { removeUpTo } from './range.js'
import { mountPromise, Region } from './region.js'
import type { MountedRoot } from './render.js'

type Mount<Params = Props> = (params: Params, place: Place, owner: Owner) => void

/** A component that builds its own nodes. A server knows each by its params; another copy of elko would call it. */
export function selfMounting<Params>(name: string, build: Mount<Params>): () => View {
  const refuse = (): View => {
    throw Error(`elko: a view from ${name} can be shown only by the copy of elko that made it`)
  }
  return Object.assign(refuse, { [MOUNT]: build })
}

/** Set once something provides a context. It hears of each element before that element has children. */
export let onElement: ((element: Element, parent: Node, owner: Owner) => void) | undefined

export function listenForElements(listener: typeof onElement): void {
  onElement = listener
}

/** The element is complete before it is put in place, so a custom one starts with its props and children. */
export function mountElement(tag: string, props: Props, place: Place, owner: Owner): Element {
  const element = place._element(tag, props)
  onElement?.(element, place._parent, owner)
  const finish = applyProps(element, props, owner)
  if (props.children != null) mount(props.children as View, place._inside(element), owner)
  finish?.()
  // A light-DOM element moves it to its slot, out of the range that would have removed it.
  if (props.slot) addCleanUp(owner, () => element.parentElement?.shadowRoot || removeUpTo(element, element.nextSibling))
  return place._add(element)
}

/** Builds `view` at `place`. Call it outside any scope: the DOM runs other people's code, which is not ours to track. */
export function mount(view: View, place: Place, owner: Owner): void {
  const text = textOf(view)
  if (text !== undefined) {
    if (text) place._text(text)
  } else if (isDescription(view)) {
    const { type, props } = view
    const lightDom = type === 'slot' && rootOf<MountedRoot>(owner)?._lightDom
    if (lightDom) lightDom._mountSlot(props, place, owner)
    else if (typeof type === 'string') mountElement(type, props, place, owner)
    else if (typeof type !== 'function') throw TypeError(`elko: a tag must be a name or a component, not ${type}`)
    else if (MOUNT in type) (type[MOUNT] as Mount)(props, place, owner)
    else mount(setUp(type, props, (owner = new Owner(owner))), place, owner)
  } else if (typeof view === 'function') {
    new Region(view, place, owner)._start()
  } else if (Array.isArray(view)) {
    for (const child of view) mount(child, place, owner)
  } else if (typeof (view as Node).cloneNode === 'function') {
    place._foreign(view as Node)
  } else if (typeof (view as PromiseLike<View>).then === 'function') {
    mountPromise(view as PromiseLike<View>, place, owner)
  } else {
    place._text(textOfObject(view as object))
  }
}
