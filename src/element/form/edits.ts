import { afterListeners } from '../../dom/last-listener.js'
import { submitOnEnter } from './enter.js'
import type { Field } from './field.js'
import { isInView, notePath, pathOf, topOf } from './inside.js'

/** The inputs whose `change` waits until the user has finished. */
const COMMITS_LATER = /^(text(area)?|search|email|url|tel|password|number|range|color)$/

/** Makes a control's `input` and `change` behave as a built-in one's, whatever its view is made of. */
export class Edits {
  readonly #field: Field
  /** The user's latest `input` from inside. It is being dispatched while its phase is not 0. */
  #typing: InputEvent | undefined
  #uncommitted = false
  #wasEditedEarly = false
  /** The value before the edits that the next `change` completes. */
  #before: unknown

  constructor(field: Field, root: ShadowRoot | HTMLElement) {
    this.#field = field
    for (const type of ['input', 'keydown', 'keypress']) root.addEventListener(type, notePath, true)
    for (const type of ['input', 'change']) root.addEventListener(type, (event) => this.#contain(event, root), true)
    root.addEventListener('focusout', () => this.#commit(), true)
    for (const type of ['keydown', 'keypress'] as const) {
      field._element.addEventListener(type, (event) => submitOnEnter(field, event, () => this.#commit()), true)
    }
  }

  /** The inner controls' events stop at the top of the view, because the element fires its own. */
  #contain(event: Event, root: Node): void {
    const target = event.target as Node
    // A tool that imitates a user says what kind of edit it makes.
    if (event.type === 'input' && (event.isTrusted || (event as InputEvent).inputType)) this.#typing = event as InputEvent
    if (!isInView(this.#field._host, target)) return
    this.#wasEditedEarly ||= !this.#field._host._listening
    afterListeners(topOf(target, root), event, () => {
      event.stopPropagation()
      // An inner control can become invalid with no change of value, as an empty number does with "-".
      this.#field._update()
      if (event.type === 'change') this.#commit()
    })
  }

  /** The user's `input`, if the edit being made now is one of several that a later `change` completes. */
  _partial(): InputEvent | undefined {
    const typing = this.#typing
    const source = typing?.eventPhase ? (pathOf(typing)[0] as HTMLInputElement) : undefined
    return source && (source.isContentEditable || COMMITS_LATER.test(source.type)) ? typing : undefined
  }

  _announce(before: unknown, partial: InputEvent | undefined): void {
    if (!this.#uncommitted) this.#before = partial ? before : this
    this.#uncommitted = true
    const init = { bubbles: true, composed: true }
    const { data, inputType, isComposing } = partial ?? {}
    const event =
      inputType ?
        new InputEvent('input', { ...init, data: data!, inputType, isComposing: isComposing! })
      : new Event('input', init)
    this.#field._element.dispatchEvent(event)
    if (!partial) this.#commit()
  }

  /** Hydration has repeated what a visitor entered, if anything. The page has yet to hear of that. */
  _announceEarlyEdit(before: unknown): void {
    const isDue = this.#wasEditedEarly && !Object.is(before, this.#field._prop._value)
    this.#wasEditedEarly = false
    if (isDue) this._announce(before, undefined)
  }

  _abandon(): void {
    this.#uncommitted = false
  }

  #commit(): void {
    if (!this.#uncommitted) return
    this.#uncommitted = false
    const { _element: element, _prop: { _value: value } } = this.#field
    // An object may have been changed in place.
    const isAsBefore = value === this.#before && typeof value !== 'object'
    this.#before = undefined
    if (!isAsBefore) element.dispatchEvent(new Event('change', { bubbles: true }))
  }
}
