import { Place } from '../dom/place.js'
import { mountRoot } from '../dom/render.js'
import { DEV } from '../reactive/dev.js'
import { keepShape } from '../reactive/kernel/keep-shape.js'
import { outside } from '../reactive/kernel/scope.js'
import { observableOf } from '../reactive/observable.js'
import { nodeOf } from '../reactive/subscribable.js'
import type { Subscribable } from '../reactive/types.js'
import type { Definition, PropDefinition } from '../view/params/definition.js'
import { setUp } from '../view/set-up.js'
import { commandChannel, eventChannel } from './channels.js'
import { listenForCommands } from './commandfor.js'
import { ElementProp } from './element-prop.js'
import { ElementRoot } from './element-root.js'
import type { FormLink } from './form/link.js'
import { LightDom } from './light-dom.js'
import { mustWait, takeFromServer } from './server-start.js'
import { adoptStyles } from './sheets.js'

/** The disconnected, who stop together in one microtask unless they were only moved. */
const leaving: Host[] = []

function stopLeavers(): void {
  for (const host of leaving) if (!host._element.isConnected) host._stop()
  leaving.length = 0
}

/** A component's second argument. `internals` is attached only if it is asked for. */
class HostAccess {
  readonly element: HTMLElement
  readonly #host: Host

  constructor(host: Host) {
    this.element = host._element
    this.#host = host
  }

  get internals(): ElementInternals {
    return this.#host._getInternals()
  }
}

/** The state behind one element: params that last as long as it does, and a component for each time it is connected. */
export class Host {
  _element: HTMLElement
  _definition: Definition
  _params: Record<string, Subscribable> = {}
  /** Whether a component has started and heard the commands that waited for it. */
  _listening = false
  declare _waiting?: (() => void)[]
  /** Owns the running component. */
  _running: ElementRoot | undefined
  _shadow: ShadowRoot | undefined
  declare _internals?: ElementInternals
  declare _form?: FormLink
  declare _channels?: object
  declare _observables?: object

  constructor(element: HTMLElement, definition: Definition) {
    this._element = element
    this._definition = definition
    let index = 0
    for (const name in definition._params) {
      const spec = definition._params[name]!
      this._params[name] =
        spec.kind === 'prop' ? observableOf(new ElementProp(definition._props[index++]!, element))
        : spec.kind === 'event' ? eventChannel(element, name, spec.options)
        : commandChannel(this, name)
    }
  }

  _propNamed(name: string): ElementProp {
    return nodeOf(this._params[name])
  }

  _getInternals(): ElementInternals {
    return (this._internals ??= this._element.attachInternals())
  }

  _connect(): void {
    const { _element: element, _definition: definition } = this
    // The callback can come late, when the element has been removed again.
    if (!element.isConnected) return
    this._guard(() => {
      if (definition._takesCommands) listenForCommands(element)
      if (this._running) {
        this._furnish()
        this._running._onMove?.forEach((moved) => moved())
      } else if (!element.hasAttributes() || !mustWait(this)) {
        this._start()
      }
    })
  }

  /** At every connection, because a move to another document or root leaves the sheets behind. */
  _furnish(): void {
    const { _element: element, _definition: { _shadow: shadow, _options: { styles } } } = this
    const isNew = !!shadow && !this._shadow
    // This also empties a shadow root that came from a server and was not adopted.
    if (isNew) this._shadow = element.attachShadow(shadow)
    // Markup cannot name a registry, and leaves the root without one.
    if (shadow && this._shadow!.customElementRegistry === null) {
      ;(shadow.customElementRegistry ?? customElements).initialize(this._shadow!)
    }
    if (styles) adoptStyles(this._shadow ?? (element.getRootNode() as Document), styles, isNew)
  }

  _disconnect(): void {
    if (this._running && leaving.push(this) === 1) queueMicrotask(stopLeavers)
  }

  _start(): void {
    const element = this._element
    const [children, adopting] = (element.hasAttributes() && takeFromServer(this)) || []
    this._furnish()
    this._form?._connect()
    const owner = (this._running = new ElementRoot())
    owner._node = element
    owner._isElement = true
    if (adopting) owner._hydrating = true
    if (!this._shadow) owner._lightDom = new LightDom(element, owner, children)
    const label = DEV ? `<${element.localName}>` : undefined
    try {
      const create = () => setUp(this._definition._component, { ...this._params }, owner, new HostAccess(this), label)
      mountRoot(create, adopting ?? new Place(this._shadow ?? element, null), owner)
    } catch (error) {
      this._running = undefined
      throw error
    }
    if (adopting) owner._hydrating = false
    this._form?._started(owner)
    // A command sent in answer to one of these goes to the back.
    for (let deliver; (deliver = this._waiting?.shift()); ) this._guard(deliver)
    this._listening = true
  }

  _stop(): void {
    const owner = this._running
    this._running = undefined
    this._listening = false
    this._guard(() => owner?.dispose())
  }

  /** Keeps a fault to this element. */
  _guard(work: () => void): void {
    try {
      outside(work)
    } catch (error) {
      this._report(error)
    }
  }

  _report(error: unknown): void {
    const fault = new CustomEvent('elko-error', { detail: error, bubbles: true, composed: true, cancelable: true })
    outside(() => this._element.dispatchEvent(fault) && reportError(error))
  }
}

const specimen = new Host(undefined!, { _params: {} } as Definition)
keepShape(specimen)
keepShape(new HostAccess(specimen))
keepShape(new ElementProp({ _spec: {} } as PropDefinition, undefined!))
