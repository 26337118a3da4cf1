import { batch, observable, pureComputed, type ReadonlyObservable } from 'elko'
import { activeBeside } from '../shared/focus.js'
import { unmasked } from '../shared/unmasked.js'
import type { Entry, Shown } from './row-list.js'
import type { Viewport } from './viewport.js'

/** The row index of the column headers. */
export const HEADER = -1

export interface Position {
  row: number
  column: number
}

/** The cell that `node` is in, as its ARIA indexes give it. Those of a cell that has been removed are stale. */
export function positionOf(node: EventTarget | null): Position | undefined {
  const cell = unmasked(unmasked(node as Element).closest('[aria-colindex]'))
  if (!cell?.isConnected) return undefined
  const row = Number(unmasked(cell.parentElement!).getAttribute('aria-rowindex')) - 2
  return { row, column: Number(cell.getAttribute('aria-colindex')) - 1 }
}

/** What the cursor is on. Its position is where that was last seen, and counts only once it has gone. */
interface Mark extends Position {
  entry?: Entry
  /** The row after it, which takes its place. */
  next?: Entry
  columnId?: string
}

function clamp(value: number, least: number, count: number): number {
  return Math.max(least, Math.min(value, count - 1))
}

function findRow(mark: Mark, shown: Shown): number {
  const row = shown.positionOf(mark.entry)
  if (row >= 0) {
    Object.assign(mark, { row, entry: shown.at(row), next: shown.at(row + 1) })
    return row
  }
  const next = shown.positionOf(mark.next)
  return next >= 0 ? next : clamp(mark.row, HEADER, shown.length)
}

function findColumn(mark: Mark, ids: string[]): number {
  const column = ids.indexOf(mark.columnId!)
  if (column >= 0) mark.column = column
  return clamp(mark.column, 0, ids.length)
}

/**
 * The grid's one tab stop, which stays with its row and its column wherever they go. Its row is always rendered, so
 * scrolling away does not lose the focus.
 */
export class Cursor {
  readonly row: ReadonlyObservable<number>
  readonly column: ReadonlyObservable<number>
  readonly #mark = observable<Mark>({ row: HEADER, column: 0 })
  readonly #shown: () => Shown
  readonly #columnIds: () => string[]
  readonly #viewport: Viewport
  #grid: HTMLElement | undefined
  #focused: Element | undefined
  #isRefocusing = false

  constructor(shown: () => Shown, columnIds: () => string[], viewport: Viewport) {
    this.#shown = shown
    this.#columnIds = columnIds
    this.#viewport = viewport
    this.row = pureComputed(() => findRow(this.#mark(), shown()))
    this.column = pureComputed(() => findColumn(this.#mark(), columnIds()))
    pureComputed(() => [shown(), columnIds()]).subscribe(() => queueMicrotask(() => this.#recoverFocus()))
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
    const [shown, ids] = [this.#shown(), this.#columnIds()]
    const [row, column] = [clamp(position.row, HEADER, shown.length), clamp(position.column, 0, ids.length)]
    this.#mark({ row, column, entry: shown.at(row), columnId: ids[column] })
  }

  moveTo(position: Position): void {
    batch(() => {
      this.place(position)
      if (this.row() !== HEADER) this.#viewport.reveal(this.row())
    })
    const grid = this.#grid!
    const cell = this.#cell()
    if (!cell) return
    cell.focus({ preventScroll: true })
    const { left, right } = cell.getBoundingClientRect()
    const edge = grid.getBoundingClientRect().left + grid.clientLeft
    grid.scrollLeft += left < edge ? left - edge : Math.max(0, right - edge - grid.clientWidth)
  }

  /** Gives the focus back to the place that had it. That is no move of the user's, so nothing scrolls. */
  refocus(focus: () => void): void {
    this.#isRefocusing = true
    focus()
    this.#isRefocusing = false
  }

  onFocusIn(event: FocusEvent): void {
    const target = event.target as Element
    // A row that is being moved gets its focus back before it has its new index.
    const isBack = this.#isRefocusing || target === this.#focused
    const position = positionOf(target)
    this.#focused = target
    if (isBack || !position) return
    this.place(position)
    // Tab may have come back to a row that is scrolled away, or under the header.
    if (unmasked(target).matches('.apart *, .body :focus-visible')) this.#viewport.reveal(this.row())
  }

  onFocusOut({ target }: FocusEvent): void {
    // Chromium also reports this for a cell that is about to be removed.
    queueMicrotask(() => {
      const node = unmasked(target as Element)
      if (this.#focused === target && node.isConnected && !node.matches(':focus')) this.#focused = undefined
    })
  }

  #cell(): HTMLElement | null {
    return this.#grid!.querySelector('[aria-colindex][tabindex="0"]')
  }

  #recoverFocus(): void {
    if (!this.#focused || unmasked(this.#focused).isConnected) return
    this.#focused = undefined
    const page = this.#grid!.ownerDocument
    if (page.activeElement !== page.body) return
    this.place({ row: this.row(), column: this.column() })
    this.refocus(() => this.#cell()?.focus({ preventScroll: true }))
  }
}
