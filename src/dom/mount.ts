import { unmasked } from '../lifecycle/unmasked.js'
import { Owner } from '../reactive/kernel/owner.js'
import {
  type Description,
  isDescription,
  MOUNT,
  type Props,
  textOf,
  textOfObject,
  type View,
} from '../view/description.js'
import { extendedView } from '../view/hooks.js'
import { setUp } from '../view/set-up.js'
import { mountElement } from './mount-element.js'
import type { Place } from './place.js'
import { followPromise } from './promise.js'
import { Region } from './region.js'
import type { Tag } from './rule.js'

type Mount<Params = Props> = (params: Params, place: Place, owner: Owner) => void

/** A component that builds its own nodes. A server knows each by its params; another copy of elko would call it. */
export function selfMounting<Params>(name: string, build: Mount<Params>): () => View {
  const refuse = (): View => {
    throw Error(`elko: a view from ${name} can be shown only by the copy of elko that made it`)
  }
  return Object.assign(refuse, { [MOUNT]: build })
}

// The next two are set by their features, so that a bundle without the feature has none of its code.

/** Mounts a compiled template, if `view` is one and can be cloned here, and returns its element. */
export let clone: ((view: Description, place: Place, owner: Owner) => Element | undefined) | undefined

export function setCloner(cloner: typeof clone): void {
  clone = cloner
}

/** Takes the place of `<slot>` in an element that has no shadow root. */
export interface LightSlots {
  _mountSlot(props: Props, place: Place, owner: Owner): void
}

let findSlots: ((owner: Owner) => LightSlots | undefined) | undefined

export function setSlotFinder(find: typeof findSlots): void {
  findSlots = find
}

export class LiveRegion extends Region {
  _mount(view: View, place: Place): void {
    mount(view, place, this)
  }
}

/** The region of a child that is a function or an observable. */
let ChildRegion = LiveRegion

export function setChildRegion(type: typeof LiveRegion): void {
  ChildRegion = type
}

function mountDescription(view: Description, place: Place, owner: Owner): void {
  const { type, props } = view
  const slots = findSlots && type === 'slot' && findSlots(owner)
  if (slots) {
    slots._mountSlot(props, place, owner)
  } else if (typeof type === 'string') {
    mountElement(view as Tag, place, owner)
  } else if (typeof type !== 'function') {
    throw TypeError(`elko: a tag must be a name or a component, not ${type}`)
  } else if (MOUNT in type) {
    ;(type[MOUNT] as Mount)(props, place, owner)
  } else if (!clone?.(view, place, owner)) {
    const scope = new Owner(owner)
    mount(setUp(type, props, scope), place, scope)
  }
}

/** Builds `view` at `place`. Call it outside any scope: the DOM runs other people's code, not ours to track. */
export function mount(view: View, place: Place, owner: Owner): void {
  if (extendedView) view = extendedView(view)
  const text = textOf(view)
  if (text !== undefined) {
    if (text) place._text(text)
  } else if (isDescription(view)) {
    mountDescription(view, place, owner)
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
