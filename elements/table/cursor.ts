import { batch, observable, pureComputed, type ReadonlyObservable } from 'elko'
import { activeBeside } from '../shared/focus.js'
import { unmasked } from '../shared/unmasked.js'
import type { Viewport } from './viewport.js'

/** The row index of the column headers. */
export const HEADER = -1

export interface Position {
  row: number
  column: number
}

/** The cell that `node` is in, as its ARIA indexes give it. */
export function positionOf(node: EventTarget | null): Position | undefined {
  const cell = unmasked(node as Element).closest('[aria-colindex]')
  if (!cell) return undefined
  const row = Number(unmasked(unmasked(cell).parentElement!).getAttribute('aria-rowindex')) - 2
  return { row, column: Number(unmasked(cell).getAttribute('aria-colindex')) - 1 }
}

/** The grid's one tab stop. Its row is always rendered, so scrolling away does not lose the focus. */
export class Cursor {
  readonly row: ReadonlyObservable<number>
  readonly column: ReadonlyObservable<number>
  readonly #wanted = observable<Position>({ row: HEADER, column: 0 })
  readonly #viewport: Viewport
  #grid: HTMLElement | undefined
  #focused: Element | undefined

  constructor(rowCount: () => number, columnCount: () => number, viewport: Viewport) {
    this.#viewport = viewport
    this.row = pureComputed(() => Math.max(HEADER, Math.min(this.#wanted().row, rowCount() - 1)))
    this.column = pureComputed(() => Math.max(0, Math.min(this.#wanted().column, columnCount() - 1)))
    pureComputed(() => [rowCount(), columnCount()]).subscribe(() => queueMicrotask(() => this.#recoverFocus()))
  }

  attach(grid: HTMLElement): void {
    this.#grid = grid
  }

  hasFocus(): boolean {
    return !!this.#grid?.contains(activeBeside(this.#grid))
  }

  tabIndexAt(row: number, column: number): number {
    return this.row() === row && this.column() === column ? 0 : -1
  }

  /** Moves the tab stop, and not the focus. */
  place(position: Position): void {
    this.#wanted(position)
  }

  moveTo(position: Position): void {
    batch(() => {
      this.place(position)
      if (this.row() !== HEADER) this.#viewport.reveal(this.row())
    })
    const grid = this.#grid!
    const cell = grid.querySelector<HTMLElement>('[aria-colindex][tabindex="0"]')
    if (!cell) return
    cell.focus({ preventScroll: true })
    const { left, right } = cell.getBoundingClientRect()
    const edge = grid.getBoundingClientRect().left + grid.clientLeft
    grid.scrollLeft += left < edge ? left - edge : Math.max(0, right - edge - grid.clientWidth)
  }

  onFocusIn({ target }: FocusEvent): void {
    this.#focused = target as Element
    const position = positionOf(target)
    if (position) this.place(position)
  }

  onFocusOut({ target }: FocusEvent): void {
    // Chromium also reports this for a cell that is about to be removed.
    queueMicrotask(() => {
      const node = unmasked(target as Element)
      if (this.#focused === target && node.isConnected && !node.matches(':focus')) this.#focused = undefined
    })
  }

  #recoverFocus(): void {
    if (!this.#focused || unmasked(this.#focused).isConnected) return
    this.#focused = undefined
    const page = this.#grid!.ownerDocument
    if (page.activeElement === page.body) this.moveTo({ row: this.row(), column: this.column() })
  }
}
