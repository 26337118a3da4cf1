import { noChange, nothing, type RenderOptions } from 'lit-html'
import {
  AsyncDirective,
  type AttributePart,
  type ChildPart,
  directive,
  type ElementPart,
  type Part,
  PartType,
} from 'lit-html/async-directive.js'
import { bind } from '../../src/dom/binding.js'
import { SHOW_AGAIN } from '../../src/dom/form-reset.js'
import { Listener } from '../../src/dom/listen.js'
import { Place } from '../../src/dom/place.js'
import { lateRuleFor } from '../../src/dom/props.js'
import { mountRange, type Range, removeRange } from '../../src/dom/range.js'
import { giveValue, isSelect, showChoice, whenOptionsChange } from '../../src/dom/select.js'
import { showAgainOnReset } from '../../src/dom/state.js'
import { building } from '../../src/dom/text-runs.js'
import { readStyle, writeClass, writeProperty, writeState, writeStyle } from '../../src/dom/writers.js'
import { waitingForMount } from '../../src/lifecycle/mounting.js'
import { Owner } from '../../src/reactive/kernel/owner.js'
import { outside, within } from '../../src/reactive/kernel/scope.js'
import { readLive } from '../../src/reactive/live.js'
import { isObservable } from '../../src/reactive/observable.js'
import { classText, isObject, resolve } from '../../src/view/attributes.js'
import type { View } from '../../src/view/description.js'
import { isDirective } from '../../src/view/lit-values.js'
import { confineStyleMap, guardPart } from './guard.js'
import { Follower } from './observe.js'

/** What elko passes to lit's `render`, and every part can read. */
export interface ViewOptions extends RenderOptions {
  _owner: Owner
  _place: Place
}

/** Whether the element's value stands for it in a select or a group, and so may be of any type. */
function isChoice(element: Element, type: PartType): boolean {
  return (
    element.localName === 'option' ||
    (type === PartType.PROPERTY && element.matches('input:is([type=radio],[type=checkbox])'))
  )
}

/** Gives what is bound to an attribute or a property the meaning that it has in JSX. */
function toLit({ type, name, strings, element }: AttributePart, value: unknown): unknown {
  if (value === nothing || value === noChange || isDirective(value)) return value
  if (type === PartType.BOOLEAN_ATTRIBUTE) return !!value
  if (name === 'value' && !strings && isChoice(element, type) && giveValue(element, value) !== value) {
    // A property cannot leave the attribute out.
    if (type === PartType.PROPERTY) return element.removeAttribute(name), noChange
    return nothing
  }
  // lit would take it for a directive.
  const isPoser = isObject(value) && '_$litDirective$' in value
  if (type === PartType.PROPERTY && !strings) {
    if (isPoser) return writeProperty(element, name, value), noChange
    const takesText = !element.localName.includes('-') && typeof Reflect.get(element, name) === 'string'
    return takesText ? (value ?? '') : value
  }
  if (typeof value === 'boolean' && name === 'class') return ''
  return isPoser ? String(value) : (value ?? (strings ? '' : nothing))
}

function keepChosen(select: Element, source: unknown, scope: Owner): unknown {
  const choose = (): void => showChoice(select, 'value', resolve(source))
  bind(select, 'value', source, resolve, showChoice, scope)
  // Its options are bound after it is.
  waitingForMount?.push(choose)
  whenOptionsChange(select, scope, choose)
  showAgainOnReset(select, scope, choose)
  return noChange
}

/** lit takes a function, or an object with `handleEvent` and the options for `addEventListener`. */
function toListener(value: unknown, scope: Owner): unknown {
  if (typeof value === 'function') return new Listener(value as () => void, scope)
  if (!isObject(value) || typeof value.handleEvent !== 'function') return value
  const { capture, once, passive, signal } = value
  const handle = (event: Event): void => (value as unknown as EventListenerObject).handleEvent(event)
  return Object.assign(new Listener(handle, scope), { capture, once, passive, signal })
}

/** Gives one binding of a template the meaning that it has in a view. */
class LivePart extends AsyncDirective {
  #part!: Part
  #source: unknown
  #toView!: (value: unknown) => View
  #scope: Owner | undefined
  readonly #range: Range = {}

  override render(_source: unknown, _toView: (value: unknown) => View): unknown {
    return noChange
  }

  override update(part: Part, [source, toView]: Parameters<this['render']>): unknown {
    if (this.#scope && source === this.#source && typeof source === 'function') return noChange
    guardPart(part)
    this.#part = part
    this.#source = source
    this.#toView = toView
    this.disconnected()
    const value = outside(() => this.#start())
    if (!this.isConnected) this.disconnected()
    return value
  }

  #start(): unknown {
    const [part, source] = [this.#part, this.#source]
    const scope = (this.#scope = new Owner((part.options as ViewOptions | undefined)?._owner))
    if (isDirective(source)) return (part as AttributePart).name === 'style' ? confineStyleMap(source) : source
    if (part.type === PartType.CHILD) return this.#mount(part, scope)
    const { element } = part as ElementPart
    if (part.type === PartType.ELEMENT) {
      if (typeof source === 'function') within(undefined, scope, source as (element: Element) => void, element)
      return noChange
    }
    if (part.type === PartType.ATTRIBUTE && !part.strings && (part.name === 'class' || part.name === 'style')) {
      if (part.name === 'class') bind(element, 'class', source, classText, writeClass, scope)
      else bind(element, 'style', source, readStyle, writeStyle, scope)
      return noChange
    }
    if (part.type === PartType.ATTRIBUTE && part.name.startsWith('bind:')) {
      lateRuleFor(element.localName, part.name)(element, part.name, { [part.name]: source }, scope)
      // Its options, its bounds or its own value may be bound after it is.
      waitingForMount?.push(() => element.dispatchEvent(new Event(SHOW_AGAIN)))
      return noChange
    }
    if (part.type === PartType.PROPERTY && !part.strings && /^(value|checked)$/.test(part.name)) {
      if (isSelect(element)) return keepChosen(element, source, scope)
      if (isObservable(source)) showAgainOnReset(element, scope, () => writeState(element, part.name, resolve(source)))
    }
    const convert = (value: unknown): unknown =>
      part.type !== PartType.EVENT ? toLit(part as AttributePart, value)
      : toListener(value, scope)
    // A function is itself the value of a listener or a property.
    const takesFunction = part.type === PartType.EVENT || part.type === PartType.PROPERTY
    if (takesFunction ? !isObservable(source) : typeof source !== 'function') return convert(source)
    const read = (): unknown => (takesFunction ? readLive(source) : resolve(source))
    return convert(new Follower(scope)._follow(read, (value) => this.setValue(convert(value))))
  }

  #mount(part: ChildPart, scope: Owner): unknown {
    const place = new Place(
      part.startNode!.parentNode!,
      part.endNode,
      (part.options as ViewOptions | undefined)?._place,
    )
    const build = (): void => mountRange(this.#toView(this.#source), place, scope, this.#range)
    removeRange(this.#range)
    building(build)
    return noChange
  }

  // The nodes stay: lit may be about to remove them itself, or to show them again.
  protected override disconnected(): void {
    this.#scope?.dispose()
    this.#scope = undefined
  }

  protected override reconnected(): void {
    this.setValue(outside(() => this.#start()))
  }
}

export const livePart = /* @__PURE__ */ directive(LivePart)
