import { unmasked } from '../lifecycle/unmasked.js'
import { addCleanUp, type Owner } from '../reactive/kernel/owner.js'
import { isWritableObservable } from '../reactive/observable.js'
import type { Observable } from '../reactive/types.js'
import { kebabCase, resolve } from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { isCustomTag, withoutPrefix } from '../view/names.js'
import { bind } from './binding.js'
import { listenForReset, RESETTING, type Resetting, SHOW_AGAIN } from './form-reset.js'
import { Listener } from './listen.js'
import { givenValue, isSelect, readChoice, showChoice, whenOptionsChange } from './select.js'
import { isReadingOf, keepingCaret, takenBy } from './typing.js'
import { writeProperty, writeState } from './writers.js'

type Control = HTMLInputElement & { observables?: Record<string, Observable> }

/** How one kind of control is bound. */
interface Access {
  /** Is given the model's value, and returns it if the control shows it. */
  _read(current: unknown): unknown
  _write(value: unknown): void
  /** The property that holds what is read, in case that is a prop of an elko element. */
  _property?: string
  /** Further events after which it may have changed, each after a space. */
  _events?: string
  /** Reads what else the control's state depends on. */
  _track?(): unknown
}

const EDIT_EVENTS = 'input change compositionstart compositionend focusout'
/** The events after which a property other than a control's own may have changed. */
const OTHER_EVENTS = 'toggle close scroll timeupdate volumechange ratechange'

function groupAccess(control: Control, ownValue: () => unknown): Access {
  const read = (current: unknown): unknown => {
    if (control.type !== 'checkbox') return control.checked ? ownValue() : current
    const chosen = (current ?? []) as unknown[]
    if (chosen.includes(ownValue()) === control.checked) return current
    return control.checked ? [...chosen, ownValue()] : chosen.filter((item) => item !== ownValue())
  }
  const write = (value: unknown): void => {
    control.checked =
      control.type === 'checkbox' ? !!(value as unknown[] | undefined)?.includes(ownValue()) : value === ownValue()
  }
  // A member also depends on its own value, which may be live.
  return { _read: read, _write: write, _property: 'checked', _track: ownValue }
}

function valueAccess(control: Control): Access {
  const read = (current: unknown): unknown =>
    !/number|range/.test(control.type) || typeof current === 'string' ? control.value
    : control.value ? +control.value
    : null
  const write = (value: unknown): void => {
    if (typeof value !== 'number' || value !== read(value)) writeState(control, 'value', value)
  }
  return { _read: read, _write: write, _property: 'value' }
}

function choiceAccess(select: HTMLSelectElement): Access {
  return { _read: (current) => readChoice(select, current), _write: (value) => showChoice(select, 'value', value) }
}

function propertyAccess(control: Control, name: string): Access {
  const read = (): unknown => Reflect.get(control, name)
  // A date is a new object each time it is read.
  const isShown = (value: unknown): boolean => Object.is(read()?.valueOf?.(), value?.valueOf?.())
  const write = (value: unknown): void => {
    if (!isShown(value)) writeProperty(control, name, value)
  }
  return { _read: read, _write: write, _property: name, _events: ` ${kebabCase(name)}-changed ${OTHER_EVENTS}` }
}

/** Shows the model in `props[name]`, and writes the user's changes back. Returns a function that shows it again. */
function connect(control: Control, name: string, props: Props, access: Access, owner: Owner): () => void {
  const model = props[name]
  const tag = control.localName
  if (!isWritableObservable(model)) throw TypeError(`elko: ${name} on <${tag}> needs a writable observable`)
  const isCustom = isCustomTag(tag)
  const { _read: read, _write: write } = access

  /** The latest `input` of an edit that is not finished. */
  let edit: Event | undefined
  /** What the model was last given, and what it made of that. */
  let typed: unknown
  let answer: unknown
  let isComposing = false

  const show = (): void => {
    const value = model.peek()
    if (!edit) return write(value)
    const isAnswer = edit.eventPhase || Object.is(value, answer)
    // Browsers do not tell where the caret is in an email input, so it could not be put back.
    const mustWait = isComposing || control.type === 'email'
    if (isAnswer && (mustWait || isReadingOf(value, takenBy(model, read(value))))) return
    keepingCaret(control, () => write(value))
  }

  const writeBack = (): void => {
    typed = read(model.peek())
    // A prop warns of what it cannot convert, but what a visitor types is not the author's mistake.
    const isRefused = (edit || !isCustom) && takenBy(model, typed) === undefined
    if (typed !== model.peek()) model(isRefused ? undefined : typed)
    answer = model.peek()
  }

  const hear = (event: Event): void => {
    const { type } = event
    if (type === RESETTING) {
      edit = undefined
      if (!isCustom) (event as CustomEvent<Resetting>).detail.push([model, show, writeBack])
    } else if (type.startsWith('composition')) {
      isComposing = type === 'compositionstart'
      // Some engines have yet to fire the last `input`.
      if (!isComposing && read(model.peek()) === typed) show()
    } else if (type === SHOW_AGAIN || (type === 'focusout' && edit)) {
      edit = undefined
      isComposing = false
      // Half a number reads as no value, which an empty model would leave in place.
      if (type === SHOW_AGAIN && !isCustom && control.validity?.badInput) control.value = ''
      show()
    } else if (type !== 'focusout') {
      // A custom element's own events come while the user's, from inside it, is still on its way.
      if (!edit?.eventPhase && (type === 'input' || type === 'change')) edit = type === 'input' ? event : undefined
      writeBack()
      // A model that refused the edit has not changed, so nothing else would show its value again.
      if (type === 'change') show()
    }
  }

  const listener = new Listener(hear, owner)
  for (const type of `${EDIT_EVENTS} ${RESETTING} ${SHOW_AGAIN}${access._events ?? ''}`.split(' ')) {
    // Capturing, so that the model is written before the view's own listeners run.
    control.addEventListener(type, listener, true)
  }
  const readModel = (): unknown => {
    access._track?.()
    return resolve(model)
  }
  bind(control, name, model, readModel, show, owner)

  // An elko element need not fire an event for its prop to be followed.
  const following = control.observables?.[access._property!]?.subscribe(writeBack)
  if (following) addCleanUp(owner, () => following.dispose())
  if (!isCustom && 'form' in control) listenForReset(control)
  return show
}

/** `bind:value` on a built-in element. */
export function bindValue(node: Element, name: string, props: Props, owner: Owner): void {
  const control = unmasked(node as Control)
  connect(control, name, props, valueAccess(control), owner)
}

/** Any `bind:` on a select. */
export function bindChoice(node: Element, name: string, props: Props, owner: Owner): void {
  const control = node as Control
  const isValue = name === 'bind:value'
  if (!isSelect(node)) return (isValue ? bindValue : bindProperty)(node, name, props, owner)
  const access = isValue ? choiceAccess(node) : propertyAccess(control, withoutPrefix(name))
  const show = connect(control, name, props, access, owner)
  whenOptionsChange(node, owner, show)
}

export function bindProperty(node: Element, name: string, props: Props, owner: Owner): void {
  const control = unmasked(node as Control)
  connect(control, name, props, propertyAccess(control, withoutPrefix(name)), owner)
}

/** `bind:group`. To a custom element that is no radio, `group` is a property like any other. */
export function bindGroup(node: Element, name: string, props: Props, owner: Owner): void {
  const control = unmasked(node as Control)
  if (isCustomTag(control.localName) && control.type !== 'radio') return bindProperty(node, name, props, owner)
  // From the view, not the DOM, so that it need not be a string.
  const ownValue = (): unknown => ('value' in props ? resolve(props.value) : givenValue(control, control.value))
  connect(control, name, props, groupAccess(control, ownValue), owner)
}
