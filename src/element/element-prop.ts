import { flush } from '../reactive/kernel/queue.js'
import { PropValue } from '../view/params/prop-value.js'
import type { Field } from './form/field.js'
import { hostOf } from './host-of.js'

export const BY_ATTRIBUTE = 0
export const BY_PROPERTY = 1
export const BY_OBSERVABLE = 2
export type Writer = typeof BY_ATTRIBUTE | typeof BY_PROPERTY | typeof BY_OBSERVABLE

/** Keeps a prop's attribute, property and observable one value. See also reflect.ts and notify.ts. */
export class ElementProp extends PropValue {
  declare _element: HTMLElement
  /** Who wrote it last. An attribute is not reflected back, and only the observable notifies. */
  _writer: Writer = BY_ATTRIBUTE
  /** Whether a write is on its way to `_changing`, perhaps delayed. A change without one is a `valueHasMutated`. */
  _isWriting = false
  /** Set on the prop that a form control submits. */
  declare _form?: Field

  override _write(input: unknown): void {
    this._set(this._accept(input), BY_OBSERVABLE)
  }

  _setProperty(input: unknown): void {
    this._set(this._accept(input), BY_PROPERTY)
  }

  _setAttribute(text: string | null): void {
    this._set(this._parse(text), BY_ATTRIBUTE)
  }

  /** Takes a converted value; `undefined` asks for the default. */
  _set(value: unknown, writer: Writer): void {
    this._form?._beforeWrite(value, writer)
    this._noteWrite(writer, value === undefined)
    try {
      this._store(value)
    } finally {
      this._form?._afterWrite(writer)
    }
    // An equal value has flushed nothing, and it still reaches the attribute.
    flush()
  }

  _noteWrite(writer: Writer, _isUnset: boolean): void {
    this._writer = writer
  }

  override _differs(before: unknown, after: unknown): boolean {
    const differs = super._differs(before, after)
    if (differs) this._isWriting = true
    return differs
  }

  override _changing(marked: boolean): void {
    if (!marked) {
      if (!this._isWriting) this._noteWrite(BY_OBSERVABLE, false)
      this._isWriting = false
    }
    if (this._prop._spec.options.notify) hostOf(this._element)!._definition._hooks._notify!(this, marked)
    this._form?._changing(marked)
  }
}
