/** In CSS pixels. No browser lays out much more, so beyond it a pixel of scrolling stands for several. */
export const TALLEST = 8_000_000
/** Chromium's limit is in the screen's own pixels, and it scrolls less exactly beyond this many. */
const TALLEST_ON_SCREEN = 16_000_000
/** The share of the scroll range, at each end, in which a pixel stands for one. */
const EDGE = 0.02
/** A browser rounds a scroll position by up to this many pixels. */
export const ROUNDING = 2

/** How tall the content of `box` may be, at its CSS zoom and its screen's scale. */
export function tallestIn(box: Element): number {
  const screenScale = box.ownerDocument.defaultView?.devicePixelRatio ?? 1
  return Math.floor(Math.min(TALLEST, TALLEST_ON_SCREEN / screenScale) / Math.max(1, box.currentCSSZoom ?? 1))
}

function convert(position: number, from: number, to: number, edge: number): number {
  if (position < edge) return Math.max(0, position)
  if (position > from - edge) return to - Math.max(0, from - position)
  return edge + ((position - edge) * (to - 2 * edge)) / (from - 2 * edge)
}

/**
 * Relates the scroll position of a box to the offset into rows that are taller than it can be. A drag of the scrollbar
 * goes by this scale. A short move, as by a wheel, a finger or a key, goes pixel for pixel so that it skips no row.
 * That leaves the scrollbar off the scale, and it is put back when the user pauses.
 */
export class ScrollScale {
  readonly #range: number
  readonly #lastOffset: number

  /** Takes how far the box scrolls, and how much taller the rows are than what stands for them. */
  constructor(range: number, excess: number) {
    this.#range = Math.max(1, range)
    this.#lastOffset = this.#range + excess
  }

  scrollTopAt(offset: number): number {
    return convert(offset, this.#lastOffset, this.#range, this.#range * EDGE)
  }

  /** The offset once the box has scrolled by `distance`, which `isShort` or not, to `scrollTop`. */
  offsetAfter(offset: number, distance: number, scrollTop: number, isShort: boolean): number {
    if (!distance) return offset
    const isAtEnd = scrollTop >= this.#range - ROUNDING
    const scaled = isAtEnd ? this.#lastOffset : convert(scrollTop, this.#range, this.#lastOffset, this.#range * EDGE)
    return isShort && Math.abs(offset + distance - scaled) > 2 * ROUNDING ? offset + distance : scaled
  }

  clamp(offset: number): number {
    return Math.max(0, Math.min(offset, this.#lastOffset))
  }

  /** Whether the box is so far off the scale that it might come to an end before or after the rows do. */
  isAstray(offset: number, scrollTop: number): boolean {
    const room = Math.min(scrollTop, this.#range - scrollTop)
    return Math.abs(scrollTop - this.scrollTopAt(offset)) > Math.max(0, room) / 2 + ROUNDING
  }
}
