import { DEV } from '../reactive/dev.js'
import { attempt, catcherOf, contain, failures, rethrow } from '../reactive/kernel/failures.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { Owner } from '../reactive/kernel/owner.js'
import { outside } from '../reactive/kernel/scope.js'
import { kebabCase, warnOfCode } from '../view/attributes.js'
import { withoutPrefix } from '../view/names.js'

/** A listener that falls silent when its owner lets go of it, which costs less than removing it. */
export class Listener extends Owner {
  _handle: (this: EventTarget, event: Event) => unknown

  constructor(handle: (event: Event) => unknown, owner: Owner) {
    super(owner)
    this._handle = handle
  }

  handleEvent(event: Event): void {
    if (this._flags & DISPOSED) return
    const from = failures.length
    // The listener may dispose its own part of the view.
    let catcher = catcherOf(this)
    while (catcher?._isBoundary) catcher = catcherOf(catcher._owner)
    attempt(outside, () => this._handle.call(event.currentTarget!, event))
    contain(from, catcher)
    rethrow(from)
  }
}

/** By prop, its event's name. The same string each time is one that the browser has already looked up. */
const eventTypes = /* @__PURE__ */ new Map<string, string>()

function namesEventExactly(name: string): boolean {
  return name.startsWith('on:')
}

function eventTypeOf(name: string): string {
  let type = eventTypes.get(name)
  if (!type) {
    type = namesEventExactly(name) ? withoutPrefix(name) : name.slice('on'.length).toLowerCase()
    eventTypes.set(name, type)
  }
  return type
}

/** `onClick`, or `on:any-Name`. */
export function applyListener(element: Element, name: string, handle: unknown, owner: Owner): void {
  if (typeof handle === 'function') {
    element.addEventListener(eventTypeOf(name), new Listener(handle as () => void, owner))
  } else if (DEV && handle) {
    warnOfCode(name)
  }
}

/** On a custom element `onWasRated` hears `was-rated` as well as `wasrated`. */
export function applyCustomListener(element: Element, name: string, handle: unknown, owner: Owner): void {
  applyListener(element, name, handle, owner)
  if (typeof handle !== 'function' || namesEventExactly(name)) return
  const type = kebabCase(name.slice('on'.length))
  if (type !== eventTypeOf(name)) element.addEventListener(type, new Listener(handle as () => void, owner))
}
