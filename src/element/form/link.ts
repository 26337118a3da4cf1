import { channel } from '../../reactive/channel.js'
import { addCleanUp, type Owner } from '../../reactive/kernel/owner.js'
import { observable } from '../../reactive/observable.js'
import { internalsOf } from '../access.js'
import type { Host } from '../host.js'
import { imitateFormInternals, imitateSurroundings, isDisabledByMarkup } from './imitation.js'
import { firstFocusable, linkOf, partsOf, viewRootOf, wrapperOf } from './inside.js'
import { Naming } from './naming.js'
import { nameOf } from './page-words.js'
import { Pointing } from './pointing.js'

/** The changes to a view that can change which control is its main one, what names that, and whether it is valid. */
const VIEW_CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: [
    'type', 'required', 'disabled', 'readonly', 'min', 'max', 'step', 'pattern', 'minlength', 'maxlength', 'multiple',
    'hidden', 'id', 'for', 'aria-label', 'aria-labelledby', 'aria-describedby', 'aria-description', 'aria-required',
  ],
}

/** The changes to a label that can change which of its words are spoken. */
const LABEL_CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['hidden', 'id', 'for', 'class', 'style', 'inert', 'alt', 'aria-hidden', 'aria-label'],
}

/** Ties an element to its form. This much is common to fields, radios and buttons. */
export class FormLink {
  _host: Host
  _element: HTMLElement
  _internals: ElementInternals
  /** By its own attribute or by a fieldset's. */
  _disabled = observable(false)
  _required = observable(false)
  _message = observable('')
  _resets = channel()
  /** The form control in whose view this one is. */
  _wrapper = observable<FormLink | undefined>(undefined)
  _naming = new Naming(this)
  _pointing = new Pointing(this)
  /** Whether a click on the element itself, as from a label, is passed on to the view. */
  _passesClicks = false
  _isRadio = false
  /** Where the browser shows why it is invalid. */
  _anchor: HTMLElement | undefined
  /** A child that the element has added for the browser's sake. */
  _proxy: HTMLButtonElement | undefined
  #observer: MutationObserver | undefined
  #isListening = false
  readonly #isImitated: boolean

  constructor(host: Host) {
    this._host = host
    this._element = host._element
    this._internals = internalsOf(host)
    this.#isImitated = !this._internals.setFormValue
    if (this.#isImitated) imitateFormInternals(this._element, this._internals)
    host._form = this
  }

  _isDisabled(): boolean {
    return this._disabled() || !!this._wrapper()?._isDisabled()
  }

  _focusTarget(): HTMLElement | undefined {
    return firstFocusable(this._host)
  }

  /** Called when the element has been connected or disconnected, or has got another form. */
  _moved(): void {
    const before = this._wrapper()
    this._wrapper(this._element.isConnected ? wrapperOf(this._element) : undefined)
    if (this._wrapper() !== before) this._naming._inherited = undefined
    if (!this._element.isConnected) return
    // The controls in a server's markup may have been defined before this one.
    if (!this._host._running) for (const part of partsOf(this._host)) linkOf(part)?._moved()
    this._refresh()
  }

  /** Called before each start of the component. */
  _starting(): void {
    this._wrapper(wrapperOf(this._element))
    if (this.#isListening) return
    this.#isListening = true
    this._listen(viewRootOf(this._host))
    // A style sheet can hide a label's words without a sign. The focus is when they are about to be spoken.
    this._element.addEventListener('focusin', () => {
      if (nameOf(this)._text !== this._naming._label.peek()) this._refresh()
    })
  }

  _listen(root: ShadowRoot | HTMLElement): void {
    this._pointing._listen(root)
  }

  _started(owner: Owner): void {
    const observer = (this.#observer = new MutationObserver(() => this._refresh()))
    observer.observe(viewRootOf(this._host), VIEW_CHANGES)
    if (this.#isImitated) addCleanUp(owner, imitateSurroundings(this._element, () => this._refresh()))
    addCleanUp(owner, () => {
      observer.disconnect()
      this.#observer = undefined
      this._naming._release()
    })
    this._refresh()
    this._wrapper()?._refresh()
    this._pointing._autofocus()
  }

  /** Looks again at the attributes, the view and the page's labels. */
  _refresh(): void {
    if (this.#isImitated) this._disabled(isDisabledByMarkup(this._element))
    this._update()
    if (!this.#observer) return
    for (const source of this._naming._apply()) this.#observer.observe(source, LABEL_CHANGES)
    // These changes are our own.
    this.#observer.takeRecords()
  }

  /** Tells the form what it needs to know. */
  _update(): void {
    this._required(this._element.hasAttribute('required'))
  }

  _reset(): void {
    this._resets.send()
  }

  _restore?(state: unknown, mode: string): void
}
