import { batch, type Params, pureComputed, type ReadonlyObservable } from 'elko'
import { obey } from '../shared/commands.js'
import { describe, isKey } from '../shared/input.js'
import { Cursor } from './cursor.js'
import { type TableData, tableData } from './data.js'
import type { params } from './params.js'
import { Selection } from './selection.js'
import { Viewport } from './viewport.js'

/** The parts of one table, and what the user and the commands can do to them. */
export class Grid {
  readonly own: Params<typeof params>
  readonly data: TableData
  readonly selection: Selection
  readonly viewport: Viewport
  readonly cursor: Cursor
  readonly isMultiple: ReadonlyObservable<boolean>
  readonly rowCount: ReadonlyObservable<number>
  /** With the column of checkboxes, if there is one. */
  readonly columnCount: ReadonlyObservable<number>

  constructor(own: Params<typeof params>) {
    this.own = own
    this.data = tableData(own)
    this.selection = new Selection(own, this.data)
    this.isMultiple = pureComputed(() => own.selectionMode() === 'multiple')
    this.rowCount = pureComputed(() => this.data.shown().length)
    this.columnCount = pureComputed(() => this.data.columns().length + +this.isMultiple())
    this.viewport = new Viewport(this.rowCount)
    this.cursor = new Cursor(this.rowCount, this.columnCount, this.viewport)

    obey(own.scrollToRow, (given: unknown) => {
      const index = isKey(given) && `${given}`.trim() ? Math.trunc(+given) : NaN
      if (isNaN(index)) throw TypeError(`elko: <elko-table> cannot scroll to ${describe(given)}: expected an index`)
      this.#scrollTo(Math.max(0, Math.min(index, this.rowCount() - 1)))
    })
    obey(own.scrollToKey, (key) => {
      const index = this.data.shown().findIndex((entry) => `${entry.key}` === `${key}`)
      if (index >= 0) return this.#scrollTo(index)
      if (this.data.entries().some((entry) => `${entry.key}` === `${key}`)) return
      throw RangeError(`elko: <elko-table> cannot scroll to ${describe(key)}: no row has that key`)
    })
    for (const order of [own.filter, own.sortBy, own.sortDirection] as ReadonlyObservable<string>[]) {
      order.subscribe(() => this.viewport.scrollTo(0))
    }
  }

  /** Sorts by a column, reverses its sort, or ticks the checkbox of all rows. */
  pressHeader(position: number): void {
    const { sortBy, sortDirection } = this.own
    const column = this.data.columns()[position - +this.isMultiple()]
    if (!column) return this.selection.setAll(this.selection.extent() !== 'all')
    if (column.sortable === false) return
    batch(() => {
      sortDirection(sortBy() === column.key && sortDirection() === 'ascending' ? 'descending' : 'ascending')
      sortBy(column.key)
    })
  }

  activate(index: number): void {
    const { key, row } = this.data.shown()[index]
    this.own.rowActivated.send({ key, row })
  }

  #scrollTo(index: number): void {
    this.viewport.scrollTo(index)
    // So that Tab comes in at this row. A user who is in the grid keeps their place.
    if (!this.cursor.hasFocus()) this.cursor.place({ row: index, column: this.cursor.column() })
  }
}
