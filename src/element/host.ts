import { Place } from '../dom/place.js'
import { mountRoot } from '../dom/mounted-root.js'
import { DEV } from '../reactive/dev.js'
import { outside } from '../reactive/kernel/scope.js'
import { observableOf } from '../reactive/observable.js'
import { nodeOf } from '../reactive/subscribable.js'
import type { Subscribable } from '../reactive/types.js'
import type { View } from '../view/description.js'
import { CREATE_PARAM, type PropDefinition } from '../view/params/definition.js'
import type { ParamSpecs, Prop } from '../view/params/specs.js'
import { setUp } from '../view/set-up.js'
import { abroad, noteWindow } from './abroad.js'
import { ElementProp } from './element-prop.js'
import { ElementRoot } from './element-root.js'
import type { FormLink } from './form/link.js'
import { noteInstance } from './hot.js'
import { isKeptAlive } from './keep-alive.js'
import type { ElementDefinition, ServerSupport } from './part.js'
import type { OwnQuery } from './query.js'
import { reportUncaught } from './report-error.js'

/** The disconnected, who stop together in one microtask unless they were only moved. */
const leaving: Host[] = []

function stopLeavers(): void {
  for (const host of leaving) host._leave()
  leaving.length = 0
}

function dispose(root: ElementRoot): void {
  root.dispose()
}

function createProp({ _element: element, _definition: definition }: Host, prop: PropDefinition): object {
  const Node = prop._spec.options.reflect ? definition._hooks._reflectedProp! : ElementProp
  return observableOf(new Node(prop, element))
}

function createChannel(host: Host, name: string, spec: Exclude<ParamSpecs[string], Prop>): object {
  const hooks = host._definition._hooks
  if (spec.kind === 'command') return hooks._createCommand!(host, name)
  if (spec.kind === 'event') return hooks._createEvent!(host, name, spec)
  return (spec as OwnQuery)[CREATE_PARAM](host, name)
}

/** The state behind one element: params that last as long as it does, and a component for each time it is connected. */
export class Host {
  declare _element: HTMLElement
  declare _definition: ElementDefinition
  _params: Record<string, Subscribable> = {}
  /** Whether a component has started and heard the commands that waited for it. */
  _listening = false
  /** Owns the running component. */
  _running: ElementRoot | undefined
  _shadow: ShadowRoot | undefined

  // The rest take no memory until a part sets them.
  declare _waiting?: (() => void)[]
  declare _listenForCommands?: (element: Element) => void
  declare _onFailedStart?: ((error: unknown) => void)[]
  declare _internals?: ElementInternals
  declare _form?: FormLink
  /** The props that a server last sent as JSON. */
  declare _sent?: string
  /** Gives up a light-DOM element's share in its styles. */
  declare _unstyle?: (() => void) | undefined
  /** The attributes whose first callback is to be ignored, because a property was set before the upgrade. */
  declare _overruled?: Set<string>
  declare _channels?: object
  declare _observables?: object

  constructor(element: HTMLElement, definition: ElementDefinition) {
    this._element = element
    this._definition = definition
    if (DEV) noteInstance(this)
    let index = 0
    for (const name in definition._params) {
      const spec = definition._params[name]!
      const param =
        spec.kind === 'prop' ? createProp(this, definition._props[index++]!) : createChannel(this, name, spec)
      this._params[name] = param as Subscribable
    }
  }

  _propNamed(name: string): ElementProp {
    return nodeOf(this._params[name])
  }

  _connect(): void {
    const { _element: element, _definition: { _hooks: hooks } } = this
    // The callback can come late, when the element has been removed again.
    if (!element.isConnected) return
    this._guard(() => {
      this._listenForCommands?.(element)
      if (this._running) {
        this._furnish()
        this._running._onMove?.forEach((moved) => moved())
      } else {
        const server = hooks._server?._isMarked(element) ? hooks._server : undefined
        if (!server?._mustWait(this)) this._start(server)
      }
    })
  }

  /** At every connection, because a move to another document or root leaves the sheets behind. */
  _furnish(): void {
    const { _shadow: init, _hooks: hooks, _options: { styles } } = this._definition
    noteWindow(this)
    const isNew = !!init && !this._shadow
    if (isNew) this._shadow = this._emptyRoot(init)
    hooks._rootAttached?.(this)
    if (!styles) return
    if (init) hooks._styleShadow!(this._shadow!, styles, isNew)
    else hooks._styleLight!(this, styles)
  }

  _emptyRoot(init: ShadowRootInit): ShadowRoot {
    // A copy of an element with a clonable root has one already.
    const given = this._element.shadowRoot ?? this._definition._hooks._server?._givenRoot(this)
    given?.replaceChildren()
    // A copy could not reach its closed root, and would have no way to another.
    return given ?? this._element.attachShadow(init.mode === 'closed' ? { ...init, clonable: false } : init)
  }

  _disconnect(): void {
    if (!leaving.length) queueMicrotask(stopLeavers)
    leaving.push(this)
  }

  /** Does nothing while the element is connected. */
  _leave(): void {
    if (this._element.isConnected) return
    abroad.delete(this)
    if (!isKeptAlive(this)) this._stop()
    this._unstyle?.()
  }

  _start(server: ServerSupport | undefined): void {
    const { _element: element, _definition: { _hooks: hooks, _component: component } } = this
    const adopting = server?._take(this)
    this._furnish()
    this._form?._starting()
    const owner = new ElementRoot()
    this._running = owner
    owner._node = element
    owner._isElement = true
    if (adopting) owner._hydrating = true
    const before = this._shadow ? null : hooks._openLight!(this, owner, !!adopting)
    const end = new Place(this._shadow ?? element, before)
    server?._unmark(element)
    const label = DEV ? `<${element.localName}>` : undefined
    const create = (): View => setUp(component, { ...this._params }, owner, hooks._access?.(this), label)
    try {
      mountRoot(create, adopting ?? end, owner)
    } catch (error) {
      this._running = undefined
      this._onFailedStart?.forEach((hear) => hear(error))
      throw error
    }
    hooks._viewBuilt?.(this, owner, end)
    if (adopting) owner._hydrating = false
    this._form?._started(owner)
    // A command sent in answer to one of these goes to the back.
    while (this._waiting?.length) this._guard(this._waiting.shift()!)
    this._listening = true
  }

  _stop(): void {
    const owner = this._running
    this._running = undefined
    this._listening = false
    if (owner) this._guard(dispose, owner)
  }

  /** Keeps a fault to this element. */
  _guard<A>(work: (argument: A) => void, argument?: A): void {
    try {
      outside(work, argument)
    } catch (error) {
      this._report(error)
    }
  }

  /** Returns false if the page has dealt with the error. A rejection is left for the browser to report. */
  _report(error: unknown, isRejection?: boolean): boolean {
    const fault = new CustomEvent('elko-error', { detail: error, bubbles: true, composed: true, cancelable: true })
    const isUnhandled = outside(() => this._element.dispatchEvent(fault))
    if (isUnhandled && !isRejection) outside(() => reportUncaught(error))
    return isUnhandled
  }
}
