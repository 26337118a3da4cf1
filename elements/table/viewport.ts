import { batch, observable, onDispose, pureComputed, type ReadonlyObservable } from 'elko'

const OVERSCAN = 8
/** Also what a server renders, which cannot measure. */
const LEAST_ROWS = 40
/** In pixels. Browsers cannot lay out much more, so beyond it a pixel of scrolling stands for several. */
export const TALLEST = 8_000_000

/** Which rows are in view. All rows are as tall as the header, which is what it measures. */
export class Viewport {
  readonly start: ReadonlyObservable<number>
  readonly end: ReadonlyObservable<number>
  /** Where the row at `start` is drawn, in pixels from the top of the body. */
  readonly top: ReadonlyObservable<number>
  readonly #count: () => number
  readonly #rowHeight = observable(40)
  /** The height below the header. */
  readonly #height = observable(0)
  readonly #scrollTop = observable(0)
  #scroller: HTMLElement | undefined
  #header: Element | undefined
  /** A row to scroll to once the table has a size. */
  #wanted: number | undefined

  constructor(count: () => number) {
    this.#count = count
    const size = pureComputed(() => Math.max(LEAST_ROWS, this.rowsPerPage() + 2 * OVERSCAN))
    this.start = pureComputed(() => {
      const first = Math.floor(this.#offset() / this.#rowHeight())
      return Math.max(0, Math.min(first - OVERSCAN, count() - size()))
    })
    this.end = pureComputed(() => Math.min(count(), this.start() + size()))
    this.top = pureComputed(() => Math.round(this.start() * this.#rowHeight() - this.#offset() + this.#scrollTop()))
  }

  attach(scroller: HTMLElement, header: Element): void {
    this.#scroller = scroller
    this.#header = header
    // jsdom has no layout, so there the table shows its least number of rows.
    if (typeof ResizeObserver === 'undefined') return
    const observer = new ResizeObserver(() => {
      if (this.#wanted === undefined) this.measure()
      else this.scrollTo(this.#wanted)
    })
    observer.observe(scroller)
    observer.observe(header)
    onDispose(() => observer.disconnect())
  }

  rowsPerPage(): number {
    return Math.max(1, Math.floor(this.#height() / this.#rowHeight()))
  }

  /** Returns whether the table has a size. */
  measure(): boolean {
    const scroller = this.#scroller
    if (!scroller?.clientHeight) return false
    // Not from the bounding box, which a transform would scale.
    const rowHeight = parseFloat(getComputedStyle(this.#header!).height) || this.#rowHeight()
    batch(() => {
      this.#rowHeight(rowHeight)
      this.#height(scroller.clientHeight - rowHeight)
      this.#scrollTop(scroller.scrollTop)
    })
    return true
  }

  /** Puts a row at the top, now or when the table is first shown. */
  scrollTo(index: number): void {
    this.#wanted = this.measure() ? undefined : index
    if (this.#wanted === undefined) this.#moveTo(index * this.#rowHeight(), Math.floor)
  }

  /** Scrolls as little as brings a row into view. */
  reveal(index: number): void {
    if (!this.measure()) return
    const top = index * this.#rowHeight()
    const least = top + this.#rowHeight() - this.#height()
    const offset = this.#offset()
    if (offset > top) this.#moveTo(top, Math.floor)
    else if (offset < least) this.#moveTo(least, Math.ceil)
  }

  #moveTo(offset: number, round: (pixels: number) => number): void {
    this.#scroller!.scrollTop = round(offset / this.#scale())
    this.measure()
  }

  /** How far down the rows the view is, in pixels. */
  #offset(): number {
    return this.#scrollTop() * this.#scale()
  }

  #scale(): number {
    const total = this.#count() * this.#rowHeight()
    return total > TALLEST ? (total - this.#height()) / (TALLEST - this.#height()) : 1
  }
}
