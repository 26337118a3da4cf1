import { unmasked } from '../lifecycle/unmasked.js'
import { keepShape } from '../reactive/kernel/keep-shape.js'
import { addCleanUp, Owner } from '../reactive/kernel/owner.js'
import {
  type Description,
  isDescription,
  MOUNT,
  type Props,
  textOf,
  textOfObject,
  type View,
} from '../view/description.js'
import { extendedView, onViewNode } from '../view/hooks.js'
import { holdsSource } from '../view/names.js'
import { rewriteProps } from '../view/prop-rewriting.js'
import { rootOf } from '../view/root.js'
import { setUp } from '../view/set-up.js'
import { Place } from './place.js'
import { applyLate, applyProp, type Created, CREATOR } from './props.js'
import { followPromise, Region } from './region.js'
import { removeUpTo } from './remove.js'
import type { MountedRoot } from './render.js'

type Mount<Params = Props> = (params: Params, place: Place, owner: Owner) => void

/** A component that builds its own nodes. A server knows each by its params; another copy of elko would call it. */
export function selfMounting<Params>(name: string, build: Mount<Params>): () => View {
  const refuse = (): View => {
    throw Error(`elko: a view from ${name} can be shown only by the copy of elko that made it`)
  }
  return Object.assign(refuse, { [MOUNT]: build })
}

/** A compiled template has a function under this key. It returns the element that it has mounted, if it can. */
export const CLONE = Symbol()

export function clone({ type, props }: Description, place: Place, owner: Owner): Element | undefined {
  return (type as { [CLONE]?: (values: unknown, place: Place, owner: Owner) => Element })[CLONE]?.(props, place, owner)
}

/** Set once something provides a context. It hears of each element before that element has children. */
export let onElement: ((element: Element, parent: Node, owner: Owner) => void) | undefined

export function listenForElements(listener: typeof onElement): void {
  onElement = listener
}

export class LiveRegion extends Region {
  _mount(view: View, place: Place): void {
    mount(view, place, this)
  }
}

keepShape(Reflect.construct(LiveRegion, []))

/** The region of a child that is a function or an observable. */
let ChildRegion = LiveRegion

export function setChildRegion(type: typeof LiveRegion): void {
  ChildRegion = type
}

/** Gives `element` the markup of `view` as text, unless a server has. Its nodes are made where nothing loads or runs. */
export function mountAsSource(view: View, element: Element, owner: Owner): void {
  if (element.firstChild) return
  const template = document.createElement('template')
  const scope = new Owner(owner)
  mount(view, new Place(template.content, null), scope)
  element.append(template.innerHTML)
  scope.dispose()
}

/** The element is complete before it is put in place, so a custom one starts with its props and children. */
export function mountElement(tag: string, props: Props, place: Place, owner: Owner): Element {
  if (rewriteProps) props = rewriteProps(tag, props, owner)
  const element = place._element(tag, props)
  onElement?.(element, place._parent, owner)
  onViewNode?.(element)
  let late: string[] | undefined
  if (tag.includes('-')) (element as Created)[CREATOR] = new Owner(owner)
  const members = unmasked(element)
  for (const name in props) {
    if (name !== 'children' && applyProp(members, tag, name, props[name], owner)) (late ??= []).push(name)
  }
  if (props.children != null) {
    if (holdsSource(tag) && !place._namespaceOf(tag)) mountAsSource(props.children as View, element, owner)
    else mount(props.children as View, place._inside(element, tag), owner)
  }
  if (late) applyLate(element, props, late, owner)
  // A light-DOM element moves it to its slot, out of the range that would have removed it.
  if (props.slot) addCleanUp(owner, () => members.parentElement?.shadowRoot || removeUpTo(element, members.nextSibling))
  return place._add(element)
}

/** Builds `view` at `place`. Call it outside any scope: the DOM runs other people's code, not ours to track. */
export function mount(view: View, place: Place, owner: Owner): void {
  if (extendedView) view = extendedView(view)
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
    else if (!clone(view, place, owner)) mount(setUp(type, props, (owner = new Owner(owner))), place, owner)
  } else if (typeof view === 'function') {
    new ChildRegion(view, place, owner)._start()
  } else if (Array.isArray(view)) {
    for (const child of view) mount(child, place, owner)
  } else if (typeof unmasked(view as Node).cloneNode === 'function') {
    place._foreign(view as Node)
  } else if (typeof (view as PromiseLike<View>).then === 'function') {
    new LiveRegion(followPromise(view as PromiseLike<View>, owner), place, owner)._start()
  } else {
    place._text(textOfObject(view as object))
  }
}
