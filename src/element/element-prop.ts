import { enqueue, flush } from '../reactive/kernel/queue.js'
import { kebabCase } from '../view/attributes.js'
import { PropValue } from '../view/params/prop-value.js'
import type { FormLink } from './form/link.js'

/** Who wrote a prop. An attribute is not reflected back, and only the observable notifies. */
export const ATTRIBUTE = 1
const PROPERTY = 2
export const OBSERVABLE = 3

/** Keeps a prop's attribute, property and observable one value. */
export class ElementProp extends PropValue {
  declare _element: HTMLElement
  _lastWriter = 0
  /** The last write asked for the default, which has no attribute. */
  _unset = false
  /** A write is on its way to `_changing`. A change without one is a `valueHasMutated`. */
  _writing = false
  /** How many of the page's writes are being propagated. */
  _pageWrites = 0
  _unreflected = false
  _unnotified = false
  /** The next attribute callback is the echo of a reflection, or is overruled by an earlier property. */
  _skipAttribute = false
  /** Set on the prop that a form control submits. */
  declare _form?: FormLink

  override _write(input: unknown): void {
    this._set(this._accept(input), OBSERVABLE)
  }

  _setProperty(input: unknown): void {
    this._set(this._accept(input), PROPERTY)
  }

  _setAttribute(text: string | null): void {
    if (this._skipAttribute) this._skipAttribute = false
    else this._set(this._parse(text), ATTRIBUTE)
  }

  _set(value: unknown, writer: number): void {
    if (writer === ATTRIBUTE) this._form?._setInitial(value)
    this._wrote(writer, value === undefined)
    const isPages = +(writer !== OBSERVABLE)
    this._pageWrites += isPages
    try {
      this._store(value)
    } finally {
      this._pageWrites -= isPages
    }
    // An equal value has flushed nothing, and it still reaches the attribute.
    flush()
  }

  _wrote(writer: number, unset: boolean): void {
    this._lastWriter = writer
    this._unset = unset
    if (this._prop._spec.options.reflect && (this._unreflected = writer !== ATTRIBUTE)) enqueue(this)
  }

  override _differs(a: unknown, b: unknown): boolean {
    return super._differs(a, b) && (this._writing = true)
  }

  /** The attribute is written before the subscribers hear, and the event is fired after. */
  override _changing(marked: boolean): void {
    const { notify } = this._prop._spec.options
    if (!marked) {
      if (!this._writing) this._wrote(OBSERVABLE, false)
      this._writing = false
    } else if (notify && (this._unnotified = this._lastWriter === OBSERVABLE)) {
      enqueue({
        _run: () => {
          if (!this._unnotified) return
          this._unnotified = false
          const type = notify === true ? `${kebabCase(this._prop._name)}-changed` : notify
          this._element.dispatchEvent(new CustomEvent(type, { detail: this._value, bubbles: true }))
        },
      })
    }
    this._form?._changing(marked)
  }

  _run(): void {
    const { _element: element, _prop: { _attribute: attribute } } = this
    if (!attribute || !this._unreflected) return
    this._unreflected = false
    const text = this._unset ? null : (this._format() ?? null)
    if (text === element.getAttribute(attribute)) return
    this._skipAttribute = true
    if (text === null) element.removeAttribute(attribute)
    else element.setAttribute(attribute, text)
    this._skipAttribute = false
  }
}
