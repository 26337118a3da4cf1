import { addCleanUp, type Owner } from '../reactive/kernel/owner.js'
import { isWritableObservable } from '../reactive/observable.js'
import type { Observable } from '../reactive/types.js'
import { kebabCase, resolve } from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { bind } from './binding.js'
import { listenForReset, RESETTING, type Resetting, SHOW_AGAIN } from './form-reset.js'
import { Listener } from './listen.js'
import { givenValue, isSelect, readChoice, showChoice, whenOptionsChange } from './select.js'
import { isReadingOf, keepingCaret, takenBy } from './typing.js'
import { writeProperty, writeState } from './writers.js'

type Control = HTMLInputElement & { observables?: Record<string, Observable> }

/** How one kind of control is bound. `read` is given the model's value, and returns it if the control shows it. */
type Access = [read: (current: unknown) => unknown, write: (value: unknown) => void]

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
  return [read, write]
}

function valueAccess(control: Control): Access {
  const select: Element = control
  if (isSelect(select)) return [(current) => readChoice(select, current), (value) => showChoice(select, 'value', value)]
  const read = (current: unknown): unknown =>
    !/number|range/.test(control.type) || typeof current === 'string' ? control.value
    : control.value ? +control.value
    : null
  return [read, (value) => (typeof value === 'number' && value === read(value)) || writeState(control, 'value', value)]
}

function propertyAccess(control: Control, name: string): Access {
  const read = (): unknown => Reflect.get(control, name)
  // A date is a new object each time it is read.
  const isShown = (value: unknown): boolean => Object.is(read()?.valueOf?.(), value?.valueOf?.())
  return [read, (value) => isShown(value) || writeProperty(control, name, value)]
}

/** `bind:<name>`: shows `model` in a property, and writes the user's changes back. */
export function bindBothWays(element: Element, name: string, props: Props, owner: Owner): void {
  const control = element as Control
  const model = props[`bind:${name}`]
  const tag = element.localName
  if (!isWritableObservable(model)) throw TypeError(`elko: bind:${name} on <${tag}> needs a writable observable`)
  const isCustom = tag.includes('-')
  const isValue = name === 'value' && !isCustom
  const isGroup = name === 'group' && (!isCustom || control.type === 'radio')
  // From the view, not the DOM, so that it need not be a string.
  const ownValue = (): unknown => ('value' in props ? resolve(props.value) : givenValue(element, control.value))
  const [read, write] =
    isGroup ? groupAccess(control, ownValue)
    : isValue ? valueAccess(control)
    : propertyAccess(control, name)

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

  const others = isValue || isGroup ? '' : ` ${kebabCase(name)}-changed ${OTHER_EVENTS}`
  const listener = new Listener(hear, owner)
  for (const type of `${EDIT_EVENTS} ${RESETTING} ${SHOW_AGAIN}${others}`.split(' ')) {
    // Capturing, so that the model is written before the view's own listeners run.
    element.addEventListener(type, listener, true)
  }
  // A group's member also depends on its own value, which may be live.
  bind(element, name, model, isGroup ? (source) => (ownValue(), resolve(source)) : resolve, show, owner)

  // An elko element need not fire an event for its prop to be followed.
  const following = control.observables?.[isGroup ? 'checked' : name]?.subscribe(writeBack)
  if (following) addCleanUp(owner, () => following.dispose())
  if (isSelect(element)) whenOptionsChange(element, owner, show)
  if (!isCustom && 'form' in element) listenForReset(element)
}
