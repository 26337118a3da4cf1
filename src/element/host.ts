import { Place } from '../dom/place.js'
import { mountRoot } from '../dom/render.js'
import { DEV } from '../reactive/dev.js'
import { keepShape } from '../reactive/kernel/keep-shape.js'
import { addCleanUp } from '../reactive/kernel/owner.js'
import { outside } from '../reactive/kernel/scope.js'
import { observableOf } from '../reactive/observable.js'
import { nodeOf } from '../reactive/subscribable.js'
import type { Subscribable } from '../reactive/types.js'
import type { Definition, PropDefinition } from '../view/params/definition.js'
import { setUp } from '../view/set-up.js'
import { abroad, noteWindow } from './abroad.js'
import { commandChannel, eventChannel } from './channels.js'
import { listenForCommands } from './commandfor.js'
import { ElementProp } from './element-prop.js'
import { ElementRoot } from './element-root.js'
import type { FormLink } from './form/link.js'
import { noteInstance } from './hot.js'
import { isKeptAlive } from './keep-alive.js'
import { LightDom } from './light/light-dom.js'
import { reportUncaught } from './report-error.js'
import { givenRoot, mustWait, NO_PROPS, takeFromServer, unmark } from './server-start.js'
import { styleAround, styleShadow } from './sheets.js'
import { importingElements } from './style-imports.js'

/** The disconnected, who stop together in one microtask unless they were only moved. */
const leaving: Host[] = []

function stopLeavers(): void {
  for (const host of leaving) host._leave()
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
  declare _onFailedStart?: ((error: unknown) => void)[]
  /** Owns the running component. */
  _running: ElementRoot | undefined
  _shadow: ShadowRoot | undefined
  declare _internals?: ElementInternals
  declare _form?: FormLink
  /** The props that a server last sent as JSON. */
  declare _sent?: string
  /** Gives up a light-DOM element's share in its styles. */
  declare _unstyle?: (() => void) | undefined
  declare _channels?: object
  declare _observables?: object

  constructor(element: HTMLElement, definition: Definition) {
    this._element = element
    this._definition = definition
    if (DEV) noteInstance(this)
    let index = 0
    for (const name in definition._params) {
      const spec = definition._params[name]!
      this._params[name] =
        spec.kind === 'prop' ? observableOf(new ElementProp(definition._props[index++]!, element))
        : spec.kind === 'event' ? eventChannel(element, name, spec.options)
        : spec.kind === 'query' ? (spec._create(this as never, name) as Subscribable)
        : commandChannel(this, name)
    }
  }

  _propNamed(name: string): ElementProp {
    return nodeOf(this._params[name])
  }

  _getInternals(): ElementInternals {
    const internals = this._internals ?? this._element.attachInternals?.()
    // happy-dom has none, and jsdom's throw when they are used.
    return (this._internals ??= (internals?.setFormValue as unknown) ? internals : ({} as ElementInternals))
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
    noteWindow(this)
    const isNew = !!shadow && !this._shadow
    if (isNew) this._shadow = this._emptyRoot(shadow)
    // Markup cannot name a registry, and leaves the root without one.
    if (shadow && 'customElementRegistry' in shadow && this._shadow!.customElementRegistry === null) {
      ;(shadow.customElementRegistry ?? customElements).initialize(this._shadow!)
    }
    if (!styles) return
    if (shadow) return styleShadow(this._shadow!, styles, isNew)
    const unstyle = this._unstyle
    this._unstyle = styleAround(element, styles)
    unstyle?.()
  }

  _emptyRoot(init: ShadowRootInit): ShadowRoot {
    const given = givenRoot(this)
    given?.replaceChildren()
    // A copy could not reach its closed root, and would have no way to another.
    return given ?? this._element.attachShadow(init.mode === 'closed' ? { ...init, clonable: false } : init)
  }

  _disconnect(): void {
    if (leaving.push(this) === 1) queueMicrotask(stopLeavers)
  }

  /** Does nothing while the element is connected. */
  _leave(): void {
    if (this._element.isConnected) return
    abroad.delete(this)
    if (!isKeptAlive(this)) this._stop()
    if (!this._unstyle) return
    this._unstyle()
    this._unstyle = undefined
  }

  _restart(): void {
    // From now on a server's props win over the page's.
    this._sent ??= NO_PROPS
    this._stop()
    this._connect()
  }

  _start(): void {
    const element = this._element
    const isMarked = element.hasAttributes()
    const adopting = isMarked ? takeFromServer(this) : undefined
    this._furnish()
    this._form?._starting()
    const owner = (this._running = new ElementRoot())
    owner._node = element
    owner._isElement = true
    if (adopting) owner._hydrating = true
    if (!this._shadow) owner._lightDom = new LightDom(element, owner, !!adopting, () => this._restart())
    if (isMarked) unmark(element)
    const label = DEV ? `<${element.localName}>` : undefined
    const end = new Place(this._shadow ?? element, owner._lightDom?._closing ?? null)
    try {
      const create = () => setUp(this._definition._component, { ...this._params }, owner, new HostAccess(this), label)
      mountRoot(create, adopting ?? end, owner)
    } catch (error) {
      this._running = undefined
      this._onFailedStart?.forEach((hear) => hear(error))
      throw error
    }
    const { styles } = this._definition._options
    for (const node of styles ? importingElements(styles, element.ownerDocument) : []) {
      end._add(node)
      addCleanUp(owner, () => node.remove())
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

  /** Returns false if the page has dealt with the error. A rejection is left for the browser to report. */
  _report(error: unknown, isRejection?: boolean): boolean {
    const fault = new CustomEvent('elko-error', { detail: error, bubbles: true, composed: true, cancelable: true })
    const isUnhandled = outside(() => this._element.dispatchEvent(fault))
    if (isUnhandled && !isRejection) outside(() => reportUncaught(error))
    return isUnhandled
  }
}

const specimen = new Host(undefined!, { _params: {} } as Definition)
keepShape(specimen)
keepShape(new HostAccess(specimen))
keepShape(new ElementProp({ _spec: {} } as PropDefinition, undefined!))
