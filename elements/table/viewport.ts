import { batch, observable, onDispose, pureComputed, type ReadonlyObservable } from 'elko'
import { ROUNDING, ScrollScale, TALLEST, tallestIn } from './scroll-scale.js'

const OVERSCAN = 8
/** Also what a server renders, which cannot measure. */
const LEAST_ROWS = 40
/** Over more rows than this, the browser's rounding of their height adds up, so the body is sized as they measure. */
const MANY_ROWS = 1000
/** In pixels. Any browser lays out this much, at any zoom. */
const LEAST_LIMIT = 500_000
/** In pixels. Without a wheel, a longer move between two frames is taken for a jump of the scrollbar. */
const LONGEST_STEP = 3000
/** The milliseconds without scrolling that make a pause. */
const PAUSE = 250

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
  /** How far down the rows the view is, in pixels. Without a scale it is the scroll position. */
  readonly #offset = observable(0)
  #scale: ScrollScale | undefined
  /** How tall the body should be able to be at the zoom last seen, and how tall it can be. */
  #allowed: number | undefined
  #tallest = TALLEST
  /** How far the wheel has turned since the last pause, in pixels. */
  #wheeled = 0
  #pause: ReturnType<typeof setTimeout> | undefined
  #nodes: { scroller: HTMLElement, header: Element, body: HTMLElement } | undefined
  /** Gives a row to scroll to once the table has a size. */
  #wanted: (() => number) | undefined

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

  attach(scroller: HTMLElement, header: Element, body: HTMLElement): void {
    // jsdom has no layout, so there the table shows its least number of rows.
    if (typeof ResizeObserver === 'undefined') return
    this.#nodes = { scroller, header, body }
    const observer = new ResizeObserver(() => this.#wanted ? this.scrollTo(this.#wanted) : this.measure())
    observer.observe(scroller)
    observer.observe(header)
    scroller.addEventListener('wheel', (event) => this.#onWheel(event), { passive: true })
    if (this.#count() > MANY_ROWS) this.measure()
    onDispose(() => {
      observer.disconnect()
      clearTimeout(this.#pause)
    })
  }

  rowsPerPage(): number {
    return Math.max(1, Math.floor(this.#height() / this.#rowHeight()))
  }

  measure(): void {
    this.#update((offset) => offset)
  }

  /** Puts a row at the top, now or when the table is first shown. */
  scrollTo(position: () => number): void {
    const isShown = this.#update(() => Math.floor(position() * this.#rowHeight()))
    this.#wanted = isShown ? undefined : position
  }

  /** Scrolls as little as brings a row into view. */
  reveal(position: number): void {
    this.#update((offset) => {
      const top = position * this.#rowHeight()
      const least = top + this.#rowHeight() - this.#height()
      return offset > top ? Math.floor(top) : offset < least ? Math.ceil(least) : offset
    })
  }

  /** After a change of rows, scrolls by as many as `moved` says that the first in view has. At the top, it stays. */
  keepPlace(moved: (position: number) => number): void {
    this.#update((offset) => offset > 0 ? offset + moved(Math.ceil(offset / this.#rowHeight())) * this.#rowHeight() : 0)
  }

  #onWheel({ deltaY, deltaMode }: WheelEvent): void {
    this.#wheeled += Math.abs(deltaY) * (deltaMode ? this.#height() : 1)
    this.#awaitPause()
  }

  #awaitPause(): void {
    clearTimeout(this.#pause)
    this.#pause = setTimeout(() => {
      this.#update((offset) => offset, true)
      this.#wheeled = 0
    }, PAUSE)
  }

  /** Takes in the sizes and the scrolling, and then goes where `move` says. Returns whether the table has a size. */
  #update(move: (offset: number) => number, isPaused = false): boolean {
    if (!this.#nodes) return false
    const { scroller, header } = this.#nodes
    // Before the body changes its height, which may change this.
    const { scrollTop, clientHeight } = scroller
    const allowed = tallestIn(scroller)
    const [scaleBefore, isZoomed] = [this.#scale, allowed !== (this.#allowed ?? allowed)]
    return batch(() => {
      // Not from the bounding box, which a transform would scale.
      if (clientHeight) this.#rowHeight(parseFloat(getComputedStyle(header).height) || this.#rowHeight())
      if (allowed !== this.#allowed) this.#tallest = allowed
      const excess = this.#sizeBody()
      if (!clientHeight) return false
      this.#allowed = allowed
      this.#height(scroller.clientHeight - this.#rowHeight())
      this.#scale = excess ? new ScrollScale(scroller.scrollHeight - scroller.clientHeight, excess) : undefined
      const offset = isZoomed ? this.#offset() : this.#offsetAt(scrollTop, scaleBefore && (this.#scale ?? scaleBefore))
      const wanted = move(offset)
      this.#show(wanted, wanted !== offset || isZoomed || isPaused || !scaleBefore !== !this.#scale)
      if (this.#scale && !isPaused) this.#awaitPause()
      return true
    })
  }

  /** Returns how much taller the rows are than the body can be. */
  #sizeBody(): number {
    const { body } = this.#nodes!
    const total = this.#count() * this.#rowHeight()
    const height = Math.min(total, this.#tallest)
    const isMany = this.#count() > MANY_ROWS
    // The view sets this too, but perhaps not before the scroll position is.
    body.style.setProperty('--_count', `${this.#count()}`)
    body.style.height = isMany ? `${height}px` : ''
    // A browser may be zoomed further than it says, and then cuts the body short.
    const isCutShort = height > LEAST_LIMIT && body.offsetHeight > 0 && body.offsetHeight < 0.99 * height
    if (!isCutShort) return total - height
    this.#tallest = Math.floor(body.offsetHeight / 2)
    return this.#sizeBody()
  }

  #offsetAt(scrollTop: number, scale: ScrollScale | undefined): number {
    const distance = scrollTop - this.#scrollTop()
    const isShort = Math.abs(distance) <= Math.max(LONGEST_STEP, 2 * this.#height()) + this.#wheeled
    return scale ? scale.offsetAfter(this.#offset(), distance, scrollTop, isShort) : scrollTop
  }

  /** Setting the scroll position stops a smooth scroll, so it is left alone unless it `mustScroll`. */
  #show(offset: number, mustScroll: boolean): void {
    const { scroller } = this.#nodes!
    const scale = this.#scale
    const top = scale?.scrollTopAt(offset) ?? offset
    const isOff = Math.abs(top - scroller.scrollTop) > (scale ? ROUNDING : 0)
    if (isOff && (mustScroll || scale?.isAstray(offset, scroller.scrollTop))) {
      scroller.scrollTo({ top, behavior: 'instant' })
    }
    this.#scrollTop(scroller.scrollTop)
    this.#offset(scale?.clamp(offset) ?? scroller.scrollTop)
  }
}
