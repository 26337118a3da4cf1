import { batch, observable, type Params, pureComputed, type ReadonlyObservable } from 'elko'
import { type Choice, nextEnabled } from '../shared/choices.js'
import { fold } from '../shared/text.js'
import { type Matches, matchesFor } from './matches.js'
import type { params } from './params.js'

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
  /** A loaded option is gone from the list once that closes, and its label is still needed. */
  readonly #lastChosen = observable<Choice | undefined>(undefined)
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
      const known = [...this.matches.given(), this.#lastChosen()]
      return value && (known.find((option) => option?.value === value)?.label ?? value)
    })
    this.text = pureComputed(() => this.draft() ?? chosenLabel())
    own.value.subscribe(() => this.revert())
  }

  type(text: string): void {
    batch(() => {
      this.draft(text)
      this.activeValue(undefined)
      this.isOpen(true)
    })
  }

  open(): void {
    if (this.isOpen()) return
    batch(() => {
      this.activeValue(undefined)
      this.isOpen(true)
    })
  }

  /** Moves to the next or the previous option. A list that was closed opens at the chosen one. */
  move(step: 1 | -1): void {
    if (!this.isOpen()) {
      this.open()
      if (this.draft() === undefined) this.activeValue(this.#own.value() || undefined)
      if (this.activeIndex() >= 0) return
    }
    const next = nextEnabled(this.matches.list(), this.activeIndex(), step)
    if (next) this.activeValue(next.value)
  }

  choose(option: Choice): void {
    batch(() => {
      this.#lastChosen(option)
      this.revert()
      this.#own.value(option.value)
    })
  }

  /** Takes the active option, or else what was typed, if that can be a value. Returns whether it could. */
  commit(): boolean {
    const list = this.matches.list()
    const typed = this.draft()?.trim()
    const named = (isSame: (label: string) => boolean): Choice | undefined =>
      list.find(({ label, disabled }) => !disabled && isSame(label))
    let option: Choice | undefined = list[this.activeIndex()]
    if (!option && typed !== undefined) {
      option = named((label) => label === typed) ?? named((label) => fold(label) === fold(typed))
      if (!typed || this.#own.allowCustom()) option ??= { value: typed, label: typed, disabled: false }
      if (!option) return false
    }
    if (option) this.choose(option)
    else this.revert()
    return true
  }

  /** Closes the list and shows the value's label again. */
  revert(): void {
    batch(() => {
      this.isOpen(false)
      this.draft(undefined)
    })
  }
}
