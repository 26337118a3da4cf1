import { batch, effect, observable, type Params, pureComputed, type ReadonlyObservable } from 'elko'
import { type Choice, nextEnabled } from '../shared/choices.js'
import { fold } from '../shared/text.js'
import { type Matches, matchesFor } from './matches.js'
import type { params } from './params.js'

const plain = (text: string): string => fold(text).replace(/\s+/g, ' ').trim()

/** What the user has typed, reached and chosen. It knows nothing of the DOM. */
export class ComboboxState {
  readonly isOpen = observable(false)
  /** Text that has been typed and is not yet a value. */
  readonly draft = observable<string | undefined>(undefined)
  /** By value, so that it survives a fresh list of the same options. */
  readonly activeValue = observable<string | undefined>(undefined)
  readonly matches: Matches
  readonly activeIndex: ReadonlyObservable<number>
  readonly text: ReadonlyObservable<string>
  /** By value, the options that have been chosen. A loaded one leaves the list, and its label is still needed. */
  readonly #chosen = observable(new Map<string, Choice>())
  /** Text from autofill or a script, whose option is being loaded. */
  readonly #sought = observable<string | undefined>(undefined)
  readonly #own: Params<typeof params>

  constructor(own: Params<typeof params>) {
    this.#own = own
    this.matches = matchesFor(pureComputed(() => this.draft() ?? (this.isOpen() ? '' : undefined)), own)
    this.activeIndex = pureComputed(() => {
      const value = this.activeValue()
      return this.isOpen() ? this.matches.list().findIndex((option) => option.value === value && !option.disabled) : -1
    })
    const chosenLabel = pureComputed(() => {
      const value = own.value()
      const option = this.matches.given().find((each) => each.value === value) ?? this.#chosen().get(value)
      return value && (option?.label ?? value)
    })
    this.text = pureComputed(() => this.draft() ?? chosenLabel())
    own.value.subscribe(() => this.revert())
    effect((signal) => void this.#seek(this.#sought(), signal))
  }

  type(text: string): void {
    batch(() => {
      this.#sought(undefined)
      this.draft(text)
      this.activeValue(undefined)
      this.isOpen(true)
    })
  }

  /** Takes text that the user did not type. It is the value at once or is not shown, since no one will finish it. */
  fill(text: string): void {
    const filled = text.trim()
    if (text === this.text() && this.draft() === undefined) return
    const known = [...this.matches.given(), ...this.matches.list()]
    const option = this.#filledBy(filled, known) ?? this.#custom(filled)
    if (option) return this.choose(option)
    this.revert()
    this.#sought(filled)
  }

  open(): void {
    this.matches.retry()
    if (this.isOpen()) return
    batch(() => {
      this.activeValue(undefined)
      this.isOpen(true)
    })
  }

  /** Moves to the next or the previous option. A list that was closed opens at the chosen one. */
  move(step: 1 | -1): void {
    const wasOpen = this.isOpen()
    this.open()
    if (!wasOpen) {
      if (this.draft() === undefined) this.activeValue(this.#own.value() || undefined)
      if (this.activeIndex() >= 0) return
    }
    const next = nextEnabled(this.matches.list(), this.activeIndex(), step)
    if (next) this.activeValue(next.value)
  }

  choose(option: Choice): void {
    batch(() => {
      this.#chosen(new Map(this.#chosen()).set(option.value, option))
      this.revert()
      this.#own.value(option.value)
    })
  }

  /** Takes the active option, or else what was typed, if that can be a value. Returns whether it could. */
  commit(): boolean {
    const list = this.matches.list()
    const typed = this.draft()?.trim()
    let option: Choice | undefined = list[this.activeIndex()]
    if (!option && typed !== undefined) {
      option = this.#labelled(typed, list) ?? this.#custom(typed)
      if (!option) return false
    }
    if (option) this.choose(option)
    else this.#close()
    return true
  }

  /** Closes the list and shows the value's label again. */
  revert(): void {
    this.#sought(undefined)
    this.#close()
  }

  #close(): void {
    batch(() => {
      this.isOpen(false)
      this.draft(undefined)
    })
  }

  /** Of several options with one label, the chosen one stays chosen. */
  #labelled(text: string, options: Choice[]): Choice | undefined {
    const wanted = plain(text)
    const alike = options.filter(({ label, disabled }) => !disabled && plain(label) === wanted)
    const exact = alike.filter(({ label }) => label === text)
    const best = exact.length ? exact : alike
    return best.find(({ value }) => value === this.#own.value()) ?? best[0]
  }

  /** Autofill may know a country by its name or by its code. */
  #filledBy(text: string, options: Choice[]): Choice | undefined {
    const valued = (isSame: (value: string) => boolean): Choice | undefined =>
      options.find(({ value, disabled }) => !disabled && isSame(value))
    return this.#labelled(text, options)
      ?? valued((value) => value === text)
      ?? valued((value) => value.toLowerCase() === text.toLowerCase())
  }

  #custom(text: string): Choice | undefined {
    return !text || this.#own.allowCustom() ? { value: text, label: text, disabled: false } : undefined
  }

  async #seek(text: string | undefined, signal: AbortSignal): Promise<void> {
    if (text === undefined) return
    try {
      const option = this.#filledBy(text, await this.matches.ask(text, signal))
      if (option && !signal.aborted) this.choose(option)
    } catch (error) {
      if (!signal.aborted && this.#own.loadFailed.send(error)) console.error(error)
    }
  }
}
