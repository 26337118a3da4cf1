// Only the options around one index are rendered. Two spacers stand for the rest, so their heights need not be known.
import { observable, pureComputed, type ReadonlyObservable } from 'elko'
import type { Choice } from '../shared/choices.js'

/** The window moves by this many options, and reaches twice as far to each side. */
const STEP = 50

export class OptionWindow {
  /** The first index that is rendered, and the one after the last. */
  readonly start: ReadonlyObservable<number>
  readonly end: ReadonlyObservable<number>
  readonly #middle = observable(0)
  readonly #list: () => Choice[]
  readonly #box: () => HTMLElement
  /** The option at the top of the view, and how far it is scrolled past. */
  #place: { value: string, offset: number } | undefined

  constructor(list: () => Choice[], box: () => HTMLElement) {
    this.#list = list
    this.#box = box
    const middle = (): number => Math.floor(Math.min(this.#middle(), list().length) / STEP) * STEP
    this.start = pureComputed(() => Math.max(0, middle() - 2 * STEP))
    this.end = pureComputed(() => Math.min(list().length, middle() + 2 * STEP))
  }

  rewind(): void {
    this.#place = undefined
    this.#middle(0)
    this.#box().scrollTop = 0
  }

  /** Scrolls no further than it must to show the option. */
  reveal(index: number): void {
    const box = this.#box()
    this.#moveTo(index, this.#offsetOf(index))
    const row = this.#row(index)
    if (!row) return
    // The first and the last have the box's padding beyond them.
    const padding = parseFloat(getComputedStyle(box).paddingTop) || 0
    const lowest = row.offsetTop + row.offsetHeight + padding - box.clientHeight
    box.scrollTop = Math.min(Math.max(box.scrollTop, lowest), row.offsetTop - padding)
  }

  /** After a change of the list, brings back the option that was at the top. */
  keepPlace(): void {
    const place = this.#place
    const index = place ? this.#list().findIndex(({ value }) => value === place.value) : -1
    if (index >= 0) this.#moveTo(index, place!.offset)
  }

  followScroll(): void {
    const box = this.#box()
    const { scrollTop, scrollHeight, clientHeight } = box
    if (!this.#row(this.start())) return
    const isAtEnd = scrollTop > 0 && scrollTop + clientHeight >= scrollHeight - 1
    const index = isAtEnd && this.end() < this.#list().length ? this.#list().length - 1 : this.#indexAt(scrollTop)
    const offset = index >= this.start() && index < this.end() ? this.#offsetOf(index) : 0
    this.#place = scrollTop > 0 ? { value: this.#list()[index]!.value, offset } : undefined
    this.#moveTo(index, offset)
    if (!scrollTop) box.scrollTop = 0
  }

  #row(index: number): HTMLElement | null {
    return this.#box().querySelector(`#option-${index}`)
  }

  #offsetOf(index: number): number {
    return this.#box().scrollTop - (this.#row(index)?.offsetTop ?? 0)
  }

  /** Renders around `index`, and scrolls to `offset` past its top. */
  #moveTo(index: number, offset: number): void {
    this.#middle(index)
    const error = offset - this.#offsetOf(index)
    // Any write would stop a touch's momentum.
    if (Math.abs(error) >= 1) this.#box().scrollTop += error
  }

  /** The option at a height in the list: measured among those that are rendered, and in proportion in a spacer. */
  #indexAt(y: number): number {
    const [start, end, count] = [this.start(), this.end(), this.#list().length]
    const bottomOf = (index: number): number => this.#row(index)!.offsetTop + this.#row(index)!.offsetHeight
    const [top, bottom] = [this.#row(start)!.offsetTop, bottomOf(end - 1)]
    if (y < top) return Math.floor(start * Math.max(0, y) / top)
    if (y >= bottom) {
      return Math.min(count - 1, end + Math.floor((count - end) * (y - bottom) / (this.#box().scrollHeight - bottom)))
    }
    let index = start
    while (bottomOf(index) <= y) index++
    return index
  }
}
