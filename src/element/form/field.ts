import { bind } from '../../dom/binding.js'
import { SHOW_AGAIN } from '../../dom/form-reset.js'
import type { Owner } from '../../reactive/kernel/owner.js'
import { enqueue } from '../../reactive/kernel/queue.js'
import { outside } from '../../reactive/kernel/scope.js'
import { readLive } from '../../reactive/live.js'
import { type FormControlOptions, isMissing, submittedValue, toFormValue } from '../../view/params/form-values.js'
import { copyDefault } from '../../view/params/copy-default.js'
import { BY_ATTRIBUTE, BY_OBSERVABLE, type ElementProp, type Writer } from '../element-prop.js'
import type { Host } from '../host.js'
import { Edits } from './edits.js'
import { fromState, toState } from './history.js'
import { linkOf, partsOf } from './inside.js'
import { FormLink } from './link.js'
import { innerProblem, missingMessage } from './validity.js'

/** Keeps one element's form value and validity in step with a prop. */
export class Field extends FormLink {
  _prop: ElementProp
  _options: FormControlOptions
  _customMessage = ''
  /** What a reset brings back: the value at the first start, or a later attribute's. */
  #initial: unknown
  /** What Back has brought, while the component has yet to start. */
  #restored: [unknown] | undefined
  /** The value before the latest change. */
  #previous: unknown
  #current: unknown
  #atStart: unknown
  #edits: Edits | undefined
  #unannounced = false
  /** How many writes by the page are being propagated. */
  #pageWrites = 0
  /** The value for which a rule last threw, so that it is reported once. */
  #faultyValue: unknown = this

  constructor(host: Host) {
    super(host)
    const { _name: name, _options: options } = host._definition._formRole!
    this._prop = host._propNamed(name!)
    this._prop._form = this
    this._options = options
    this._passesClicks = this._prop._prop._spec.type === 'boolean'
    this.#current = this._prop._value
  }

  _setInitial(value: unknown): void {
    this.#initial = copyDefault(value)
  }

  _beforeWrite(value: unknown, writer: Writer): void {
    if (writer === BY_ATTRIBUTE) this._setInitial(value)
    if (writer !== BY_OBSERVABLE) this.#pageWrites++
  }

  _afterWrite(writer: Writer): void {
    if (writer !== BY_OBSERVABLE) this.#pageWrites--
  }

  override _listen(root: ShadowRoot | HTMLElement): void {
    super._listen(root)
    const [prop, restored] = [this._prop, this.#restored]
    if (!restored || !Object.is(prop._value, restored[0])) this._setInitial(prop._value)
    this.#edits = new Edits(this, root)
    this.#restored = undefined
    // The view that made the element has set its props since.
    if (restored) prop._write(restored[0])
  }

  override _starting(): void {
    super._starting()
    this.#atStart = this._prop._value
  }

  /** While a component runs, this follows what the rules read, and the props, which inner controls may be given. */
  override _started(owner: Owner): void {
    const { _params: params, _definition: { _props: props } } = this._host
    const read = (): void => {
      for (const { _name: name } of props) readLive(params[name])
      void [this.#ownMessage(), this.#submitted(), this._isDisabled()]
    }
    // At the back of the queue, behind the view's own bindings.
    bind(this._element, '', undefined, read, () => enqueue({ _run: () => this._update() }), owner)
    super._started(owner)
    this.#edits!._announceEarlyEdit(this.#atStart)
  }

  /** The form is up to date before the subscribers hear, and the page hears after. */
  _changing(marked: boolean): void {
    if (!marked) {
      this.#previous = this.#current
      this.#current = this._prop._value
      enqueue({ _run: () => this._update() })
    } else if ((this.#unannounced = this.#isEdit())) {
      const [before, partial] = [this.#previous, this.#edits!._partial()]
      enqueue({
        _run: () => {
          if (!this.#unannounced) return
          this.#unannounced = false
          this._update()
          this.#edits!._announce(before, partial)
        },
      })
    }
  }

  /** Sets the value for the form. A sleeping island would go on showing the server's, so it is asked to wake. */
  _impose(write: () => void): void {
    const before = this._prop._value
    write()
    if (this._host._running || Object.is(before, this._prop._value)) return
    this._element.dispatchEvent(new Event('elko-stale', { bubbles: true, composed: true }))
  }

  /** The running component's write, unless it only corrects one that the page is making. */
  #isEdit(): boolean {
    return this._prop._writer === BY_OBSERVABLE && !this.#pageWrites && this._host._listening
  }

  /** A rule that throws is a fault, except before the first start, when the props may not all be there. */
  #ask(rule: FormControlOptions['submit']): unknown {
    const { _value: value } = this._prop
    try {
      return rule?.(value, this._host._params)
    } catch (error) {
      const isNew = !Object.is(this.#faultyValue, value)
      if (this.#edits) this.#faultyValue = value
      if (this.#edits && isNew) this._host._report(error)
      return undefined
    }
  }

  #ownMessage(): string {
    return (this.#ask(this._options.validate) as string) || ''
  }

  #submitted(): unknown {
    return this._options.submit ? this.#ask(this._options.submit) : submittedValue(this._prop)
  }

  /** The kind of input whose message says that a value is missing, if one is. */
  _lacks(): string | false {
    const { _value: value } = this._prop
    return this._element.hasAttribute('required') && isMissing(value) && (value === false ? 'checkbox' : 'text')
  }

  override _update(): void {
    outside(() => {
      const element = this._element as HTMLInputElement
      this._internals.setFormValue(
        toFormValue(this.#submitted(), element.getAttribute('name'), element.value),
        toState(this._prop),
      )
      super._update()
      this._validate()
      this._wrapper()?._update()
    })
  }

  _validate(): void {
    const [inner, lacking] = [innerProblem(this, this._options.inheritValidity), this._lacks()]
    const custom = this._customMessage || (lacking || inner ? '' : this.#ownMessage())
    const message = custom || (inner?._message ?? (lacking ? missingMessage(lacking) : ''))
    const flags = { ...inner?._flags }
    flags.valueMissing ||= !!lacking
    flags.customError ||= !!custom
    this._anchor = message ? (inner?._anchor ?? this._focusTarget()) : undefined
    this._internals.setValidity(flags, message, this._anchor === this._element ? undefined : this._anchor)
    this._message(message)
  }

  /** A control in another's view is given its value by that view, unless the form knows it by a name of its own. */
  override _reset(): void {
    const isOwn = !this._wrapper() || (this._internals.form && this._element.hasAttribute('name'))
    if (isOwn) this._impose(() => this._prop._setProperty(copyDefault(this.#initial)))
    this.#edits?._abandon()
    super._reset()
    for (const part of partsOf(this._host)) {
      if (linkOf(part) || 'form' in part || part.localName.includes('-')) part.dispatchEvent(new Event(SHOW_AGAIN))
      // One in light DOM hears from the form.
      if (!linkOf(part)?._internals.form) linkOf(part)?._reset()
    }
    this._update()
  }

  override _restore(state: unknown, mode: string): void {
    if (typeof state !== 'string' || (this._wrapper() && !this._element.hasAttribute('name'))) return
    // As an edit, so that a framework which holds the value hears of it.
    this._impose(() => this._prop._write(mode === 'restore' ? fromState(this._prop, state) : state))
    if (!this.#edits) this.#restored = [this._prop._value]
  }
}
