import { bind } from '../../dom/binding.js'
import { channel } from '../../reactive/channel.js'
import type { Owner } from '../../reactive/kernel/owner.js'
import { enqueue } from '../../reactive/kernel/queue.js'
import { outside } from '../../reactive/kernel/scope.js'
import { observable } from '../../reactive/observable.js'
import { resolve } from '../../view/attributes.js'
import { copyDefault } from '../../view/params/prop-value.js'
import { BY_OBSERVABLE, type ElementProp, PAGE_IS_WRITING, WRITER } from '../element-prop.js'
import type { Host } from '../host.js'
import type { FormControlOptions } from './control.js'
import { Edits, firstFocusable } from './edits.js'
import { fromState, isMissing, missingMessage, toFormValue, toState } from './values.js'

/** Keeps one element's form value and validity in step with a prop. */
export class FormLink {
  _host: Host
  _prop: ElementProp
  _options: FormControlOptions
  _disabled = observable(false)
  _required = observable(false)
  _message = observable('')
  _resets = channel()
  _customMessage = ''
  /** What a reset brings back: the value at the first connection, or a later attribute's. */
  _initial: unknown
  _edits: Edits | undefined
  _unannounced = false
  /** The value for which a rule last threw, so that it is reported once. */
  _faultyValue: unknown = this

  constructor(host: Host, name: string, options: FormControlOptions) {
    this._host = host
    this._prop = host._propNamed(name)
    this._options = options
    this._prop._form = host._form = this
    this._update()
  }

  _setInitial(value: unknown): void {
    this._initial = copyDefault(value)
  }

  _connect(): void {
    if (this._edits) return
    const { _element: element, _shadow: shadow } = this._host
    this._setInitial(this._prop._value)
    this._edits = new Edits(element, shadow ?? element, this._prop._prop._spec.type === 'boolean')
  }

  /** While a component runs, this follows what the rules read, and a checkbox's `value`. */
  _started(owner: Owner): void {
    const readRules = (): unknown => [this._ownMessage(), this._submitted(), resolve(this._host._params.value)]
    bind(this._host._element, '', undefined, readRules, () => this._update(), owner)
  }

  /** The form is up to date before the subscribers hear, and the page hears after. */
  _changing(marked: boolean): void {
    if (!marked) {
      enqueue({ _run: () => this._update() })
    } else if ((this._unannounced = this._isEdit())) {
      const isPartial = this._edits!._isPartial()
      enqueue({
        _run: () => {
          if (!this._unannounced) return
          this._unannounced = false
          this._edits!._announce(isPartial)
        },
      })
    }
  }

  /** The running component's write, unless it only corrects one that the page is making. */
  _isEdit(): boolean {
    return (this._prop._state & (WRITER | PAGE_IS_WRITING)) === BY_OBSERVABLE && this._host._listening
  }

  /** A rule that throws is a fault, except before the first connection, when the props may not all be there. */
  _ask(rule: FormControlOptions['submit']): unknown {
    try {
      return rule?.(this._prop._value, this._host._params)
    } catch (error) {
      if (this._edits && !Object.is(this._faultyValue, (this._faultyValue = this._prop._value)))
        this._host._report(error)
      return undefined
    }
  }

  _ownMessage(): string {
    return (this._ask(this._options.validate) as string) || ''
  }

  _submitted(): unknown {
    const {
      _prop: prop,
      _options: { submit },
    } = this
    if (submit) return this._ask(submit)
    return prop._prop._spec.type === 'custom' && prop._value != null ? prop._format() : prop._value
  }

  _update(): void {
    outside(() => {
      const { _element: element, _shadow: shadow } = this._host
      const internals = this._host._getInternals()
      const { _value: value } = this._prop
      internals.setFormValue(toFormValue(this._submitted(), element), toState(this._prop))
      const isRequired = element.hasAttribute('required')
      const valueMissing = isRequired && isMissing(value)
      const custom = this._customMessage || (valueMissing ? '' : this._ownMessage())
      const message = custom || (valueMissing ? missingMessage(value) : '')
      const anchor = message ? firstFocusable(shadow ?? element) : undefined
      internals.setValidity({ valueMissing, customError: !!custom }, message, anchor)
      this._required(isRequired)
      this._message(message)
    })
  }

  _reset(): void {
    this._prop._setProperty(copyDefault(this._initial))
    this._resets.send()
  }

  _restore(state: unknown, mode: string): void {
    if (typeof state !== 'string') return
    // As an edit, so that a framework which holds the value hears of it.
    this._prop._write(mode === 'restore' ? fromState(this._prop, state) : state)
  }
}
