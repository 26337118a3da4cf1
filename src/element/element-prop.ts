import { enqueue, flush } from '../reactive/kernel/queue.js'
import { kebabCase } from '../view/attributes.js'
import { PropValue } from '../view/params/prop-value.js'

/** Who wrote a prop. An attribute is not reflected back, and only the observable notifies. */
const ATTRIBUTE = 1
const PROPERTY = 2
const OBSERVABLE = 3

/** Keeps a prop's attribute, property and observable one value. */
export class ElementProp extends PropValue {
  declare _element: HTMLElement
  _lastWriter = 0
  /** The last write asked for the default, which has no attribute. */
  _unset = false
  /** A write is on its way to `_changing`. A change without one is a `valueHasMutated`. */
  _writing = false
  _unreflected = false
  _unnotified = false
  /** The next attribute callback is the echo of a reflection, or is overruled by an earlier property. */
  _skipAttribute = false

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
    this._lastWriter = writer
    this._unset = value === undefined
    this._writing = true
    try {
      this._store(value)
    } finally {
      // Still set if the value was equal, which notifies nobody but does reach the attribute.
      if (this._writing) this._queueReflection()
      this._writing = false
    }
    flush()
  }

  /** The attribute is written before the subscribers hear, and the event is fired after. */
  override _changing(marked: boolean): void {
    const { notify } = this._prop._spec.options
    if (!marked) {
      if (!this._writing) {
        this._lastWriter = OBSERVABLE
        this._unset = false
      }
      this._writing = false
      this._queueReflection()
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
  }

  _queueReflection(): void {
    if (this._prop._spec.options.reflect && (this._unreflected = this._lastWriter !== ATTRIBUTE)) enqueue(this)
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
