import { batch, type Params, pureComputed, type ReadonlyObservable } from 'elko'
import { obey } from '../shared/commands.js'
import { describe, isKey } from '../shared/input.js'
import { Cursor } from './cursor.js'
import { type TableData, tableData } from './data.js'
import type { params } from './params.js'
import type { Entry, Shown } from './row-list.js'
import { Selection } from './selection.js'
import { Viewport } from './viewport.js'

/** How far the rows at a position have moved together. One that has gone off alone is no reason to scroll. */
function shiftOf(before: Shown, after: Shown, position: number): number {
  const [first, second, third] = [0, 1, 2].map((offset) => {
    const found = after.positionOf(before.at(position + offset))
    return found < 0 ? NaN : found - position - offset
  })
  return first === second || second === third ? second : 0
}

/** The parts of one table, and what the user and the commands can do to them. */
export class Grid {
  readonly own: Params<typeof params>
  readonly data: TableData
  readonly selection: Selection
  readonly viewport: Viewport
  readonly cursor: Cursor
  readonly isMultiple: ReadonlyObservable<boolean>
  readonly isBusy: ReadonlyObservable<boolean>
  readonly rowCount: ReadonlyObservable<number>
  /** With the column of checkboxes, if there is one. */
  readonly columnCount: ReadonlyObservable<number>
  /** The first click of what may become a double click. */
  firstClick: { entry: Entry | undefined, y: number } | undefined
  /** Finds the row to scroll to, once the rows are sorted and filtered. */
  #destination: ((shown: Shown) => number) | undefined

  constructor(own: Params<typeof params>) {
    const data = tableData(own)
    this.own = own
    this.data = data
    this.isMultiple = pureComputed(() => own.selectionMode() === 'multiple')
    const columnIds = pureComputed(() => [...this.isMultiple() ? ['check'] : [], ...data.columns().map(({ id }) => id)])
    this.rowCount = pureComputed(() => data.shown().length)
    this.columnCount = pureComputed(() => columnIds().length)
    this.viewport = new Viewport(this.rowCount)
    this.#keepRowsInView()
    this.cursor = new Cursor(data.shown, columnIds, this.viewport)
    this.selection = new Selection(own, data)
    this.isBusy = pureComputed(() => data.isBusy() || this.selection.isBusy())

    obey(own.scrollToRow, (given: unknown) => {
      const index = isKey(given) && `${given}`.trim() ? Math.trunc(+given) : NaN
      if (isNaN(index)) throw TypeError(`elko: <elko-table> cannot scroll to ${describe(given)}: expected an index`)
      this.#scrollTo(({ length }) => Math.max(0, Math.min(index, length - 1)))
    })
    obey(own.scrollToKey, (key) => {
      const entry = data.list().entryAt(data.list().indexOfKey(key))
      if (!entry) throw RangeError(`elko: <elko-table> cannot scroll to ${describe(key)}: no row has that key`)
      this.#scrollTo((shown) => shown.positionOf(entry))
    })
    data.isBusy.subscribe(() => queueMicrotask(() => this.#destination && this.#scrollTo(this.#destination)))
    for (const order of [own.filter, own.sortBy, own.sortDirection] as ReadonlyObservable<string>[]) {
      order.subscribe(() => {
        this.#destination = undefined
        this.viewport.scrollTo(() => 0)
      })
    }
  }

  /** Sorts by a column, reverses its sort, or ticks the checkbox of all rows. */
  pressHeader(position: number): void {
    const { sortBy, sortDirection } = this.own
    const column = this.data.columns()[position - +this.isMultiple()]
    if (!column) return this.selection.setAll()
    if (column.sortable === false) return
    batch(() => {
      sortDirection(sortBy() === column.key && sortDirection() === 'ascending' ? 'descending' : 'ascending')
      sortBy(column.key)
    })
  }

  activate(position: number): void {
    const entry = this.data.currentAt(position)
    if (entry) this.own.rowActivated.send({ key: entry.key, row: entry.row })
  }

  /** Rows that come or go above the view do not push others through it. */
  #keepRowsInView(): void {
    let last = this.data.shown.peek()
    this.data.shown.subscribe((shown) => {
      const before = last
      last = shown
      this.viewport.keepPlace((position) => before.list === shown.list ? 0 : shiftOf(before, shown, position))
    })
  }

  #scrollTo(find: (shown: Shown) => number): void {
    const { shown, isBusy } = this.data
    this.#destination = isBusy() ? find : undefined
    const position = isBusy() ? -1 : find(shown())
    if (position < 0) return
    this.viewport.scrollTo(() => Math.max(0, find(shown())))
    // So that Tab comes in at this row. A user who is in the grid keeps their place.
    if (!this.cursor.hasFocus()) this.cursor.place({ row: position, column: this.cursor.column() })
  }
}
