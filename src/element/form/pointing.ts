import { activeBeside } from '../../dom/move.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { topOf, viewRootOf } from './inside.js'
import type { FormLink } from './link.js'

/** Makes clicks and the focus reach a control's view as they reach a built-in control, unless it is disabled. */
export class Pointing {
  readonly #link: FormLink
  /** A script is calling `click()`, which, unlike a label, leaves the focus alone. */
  _isScripted = false
  /** A click on the element is being repeated in its view. */
  _isPassingOn = false
  #insideClick: Event | undefined

  constructor(link: FormLink) {
    this.#link = link
  }

  _listen(root: ShadowRoot | HTMLElement): void {
    const { _element: element } = this.#link
    root.addEventListener('click', (event) => event.target === element || (this.#insideClick = event), true)
    for (const type of ['click', 'keydown', 'beforeinput'])
      root.addEventListener(type, (event) => this.#refuse(event), true)
    element.addEventListener('click', (event) => this.#clicked(event))
    if (root !== element) return
    for (const type of ['focus', 'blur'])
      element.addEventListener(type, (event) => this.#repeat(event as FocusEvent), true)
  }

  _focus(options?: FocusOptions): void {
    const { _element: element } = this.#link
    const target = this.#link._focusTarget() ?? element
    if (this.#link._isDisabled() || (target !== element && this.#active())) return
    HTMLElement.prototype.focus.call(target, options)
  }

  _blur(): void {
    HTMLElement.prototype.blur.call(this.#active() ?? this.#link._element)
  }

  /** The browser looked before there was a view. */
  _autofocus(): void {
    const { autofocus, ownerDocument: document } = this.#link._element
    if (!autofocus || autofocused.has(document) || document.activeElement !== document.body) return
    autofocused.add(document)
    this._focus()
  }

  /** What has the focus, if that is in the element. */
  #active(): Element | undefined {
    const { _element: element } = this.#link
    const active = activeBeside(element)
    return active && element.contains(active) ? active : undefined
  }

  #refuse(event: Event): void {
    if (!this.#link._isDisabled()) return
    event.stopPropagation()
    // A view that has not disabled its inner control must not be edited either.
    if (event.type === 'beforeinput' || unmasked(event.target as Element).localName === 'input') {
      if (event.type !== 'keydown') event.preventDefault()
    }
  }

  #clicked(event: Event): void {
    const { _element: element, _host: host } = this.#link
    const target = event === this.#insideClick && !this.#link._isRadio ? undefined : this.#link._focusTarget()
    if (!target) return
    if (!this._isScripted) this._focus()
    if (!this.#link._passesClicks || event.defaultPrevented || target === element) return
    // The page has had its click already.
    const top = unmasked(topOf(target, viewRootOf(host)))
    const stop = (repeated: Event): void => repeated.stopPropagation()
    top.addEventListener('click', stop)
    this._isPassingOn = true
    unmasked(target).click()
    this._isPassingOn = false
    top.removeEventListener('click', stop)
  }

  /** `focus` and `blur` do not bubble, so without a shadow root the element would not hear them. */
  #repeat({ type, target, relatedTarget, isTrusted }: FocusEvent): void {
    const { _element: element } = this.#link
    if (!isTrusted || target === element || element.contains(relatedTarget as Node | null)) return
    element.dispatchEvent(new FocusEvent(type, { relatedTarget }))
  }
}

/** As in HTML, only one element in a document gets the focus that way. */
const autofocused = /* @__PURE__ */ new WeakSet<Document>()
