import { enqueue, flush } from '../reactive/kernel/queue.js'
import { notifyEventOf } from '../view/params/notify.js'
import { PropValue } from '../view/params/prop-value.js'
import type { Field } from './form/field.js'

// Bits of `_state`, which is one field because a page may hold thousands of props.
/** Who wrote it last. An attribute is not reflected back, and only the observable notifies. */
export const BY_ATTRIBUTE = 0
const BY_PROPERTY = 1
export const BY_OBSERVABLE = 2
export const WRITER = 3
/** The last write asked for the default, which has no attribute. */
const UNSET = 4
const UNREFLECTED = 8
const UNNOTIFIED = 16
/** A write is on its way to `_changing`. A change without one is a `valueHasMutated`. */
const WRITING = 32
/** A write by the page is being propagated. */
export const PAGE_IS_WRITING = 64
/** The next attribute callback is the echo of a reflection, or is overruled by an earlier property. */
export const SKIP_ATTRIBUTE = 128

/** Keeps a prop's attribute, property and observable one value. */
export class ElementProp extends PropValue {
  declare _element: HTMLElement
  _state = 0
  /** Set on the prop that a form control submits. */
  declare _form?: Field

  /** Clears `bit`, and returns whether it was set. */
  _take(bit: number): boolean {
    return this._state !== (this._state &= ~bit)
  }

  override _write(input: unknown): void {
    this._set(this._accept(input), BY_OBSERVABLE)
  }

  _setProperty(input: unknown): void {
    this._set(this._accept(input), BY_PROPERTY)
  }

  _setAttribute(text: string | null): void {
    if (!this._take(SKIP_ATTRIBUTE)) this._set(this._parse(text), BY_ATTRIBUTE)
  }

  _set(value: unknown, writer: number): void {
    const began = writer === BY_OBSERVABLE ? 0 : PAGE_IS_WRITING & ~this._state
    if (writer === BY_ATTRIBUTE) this._form?._setInitial(value)
    this._wrote(writer, began | (value === undefined ? UNSET : 0))
    try {
      this._store(value)
    } finally {
      this._state &= ~began
    }
    // An equal value has flushed nothing, and it still reaches the attribute.
    flush()
  }

  _wrote(writer: number, bits: number): void {
    const reflects = writer !== BY_ATTRIBUTE && this._prop._spec.options.reflect
    this._state = (this._state & ~(WRITER | UNSET | UNREFLECTED)) | writer | bits | (reflects ? UNREFLECTED : 0)
    if (reflects) enqueue(this)
  }

  override _differs(a: unknown, b: unknown): boolean {
    return super._differs(a, b) && !!(this._state |= WRITING)
  }

  /** The attribute is written before the subscribers hear, and the event is fired after. */
  override _changing(marked: boolean): void {
    const { notify } = this._prop._spec.options
    if (!marked) {
      if (!this._take(WRITING)) this._wrote(BY_OBSERVABLE, 0)
      this._take(UNNOTIFIED)
    } else if (notify && this._state & BY_OBSERVABLE) {
      this._queueEvent(notifyEventOf(this._prop._name, notify))
    }
    this._form?._changing(marked)
  }

  _queueEvent(type: string): void {
    this._state |= UNNOTIFIED
    enqueue({
      _run: () => {
        if (this._take(UNNOTIFIED))
          this._element.dispatchEvent(new CustomEvent(type, { detail: this._value, bubbles: true }))
      },
    })
  }

  /** Reflects. */
  _run(): void {
    const {
      _element: element,
      _prop: { _attribute: attribute },
    } = this
    if (!attribute || !this._take(UNREFLECTED)) return
    const text = this._state & UNSET ? null : (this._format() ?? null)
    if (text === element.getAttribute(attribute)) return
    this._state |= SKIP_ATTRIBUTE
    if (text === null) element.removeAttribute(attribute)
    else element.setAttribute(attribute, text)
    this._take(SKIP_ATTRIBUTE)
  }
}
