import { type Params, pureComputed, type ReadonlyObservable } from 'elko'
import { warn } from '../shared/input.js'
import { matcher, searchable } from '../shared/text.js'
import { cellText, type Column, readColumns } from './columns.js'
import type { params, TableRow } from './params.js'
import { type Entry, type Order, RowList, Shown } from './row-list.js'
import { sortRows } from './order/sort.js'
import { AT_ONCE, pursue, repeat, steady, type Steps, Work } from './work.js'

/** How many rows are looked at to tell whether a column holds numbers. */
const SAMPLE = 20

export interface TableData {
  columns: ReadonlyObservable<Column[]>
  list: ReadonlyObservable<RowList>
  /** What the props ask to be shown. */
  wanted: ReadonlyObservable<Work<Shown>>
  /** Its result, or while it `isBusy` the one before. */
  shown: ReadonlyObservable<Shown>
  isBusy: ReadonlyObservable<boolean>
  /** The row at a position as it is now, unless it is only still shown because the table is busy. */
  currentAt(position: number): Entry | undefined
}

function columnsOf(own: Params<typeof params>, list: () => RowList): ReadonlyObservable<Column[]> {
  const declared = pureComputed(() => readColumns(own.columns()))
  const sample = pureComputed(() => Array.from(list().all.subarray(0, SAMPLE), (index) => list().rows[index]))
  const chosen = pureComputed(() => declared().length ? declared() : readColumns(Object.keys(sample()[0] ?? {})))
  // As text, so that fresh rows do not make fresh columns.
  const types = pureComputed(() =>
    chosen().map(({ read }) => typeof sample().map(read).find((value) => value != null)).join())
  return pureComputed(() => {
    const aligns = types().split(',').map((type) => type === 'number' ? 'end' : 'start')
    return chosen().map((column, index): Column => ({ ...column, align: column.align ?? aligns[index] }))
  })
}

function textOf(row: TableRow, columns: Column[]): string {
  return searchable(columns.map((column) => cellText(column, row)).join('\n'))
}

function* textsOf({ rows, all }: RowList, columns: Column[]): Steps<string[]> {
  const texts = new Array<string>(rows.length)
  yield* repeat(all.length, (position) => (texts[all[position]] = textOf(rows[all[position]], columns)))
  return texts
}

function* arrange(list: RowList, sorted?: Work<Order>, searched?: Work<string[]>, filter = ''): Steps<Shown> {
  const order = sorted ? yield* sorted.finish() : list.all
  if (!searched) return new Shown(list, order)
  const texts = yield* searched.finish()
  const matches = matcher(filter)
  const kept = new Uint32Array(order.length)
  let count = 0
  yield* repeat(order.length, (position) => {
    if (matches(texts[order[position]])) kept[count++] = order[position]
  })
  return new Shown(list, kept.subarray(0, count))
}

export function tableData(own: Params<typeof params>): TableData {
  const list = pureComputed(() => new RowList(own.rows(), own.rowKey()))
  const columns = columnsOf(own, list)
  const warnings = new Set<string>()

  function warnOnce(problem: string): void {
    if (!warnings.has(problem)) warn('elko-table', problem)
    warnings.add(problem)
  }

  /** A framework hands over fresh columns at each render, which should not start long work again for nothing. */
  function readAlike(before: Column[], after: Column[]): boolean {
    const isPlain = (column: Column): boolean => !column.format && !column.compare
    const isKept = (column: Column, index: number): boolean => column.key === before[index].key
    const isLong = list.peek().all.length > AT_ONCE
    return isLong && before.length === after.length && after.every(isKept) && [...before, ...after].every(isPlain)
  }

  const searchedColumns = steady(columns, readAlike)
  const sortColumns = steady(() => {
    const column = columns().find(({ key }) => key === own.sortBy())
    return column ? [column] : readColumns([own.sortBy()])
  }, readAlike)
  // Each is apart, so that typing a filter neither sorts again nor reads the cells again.
  const sorted = pureComputed(() =>
    new Work(sortRows(list(), sortColumns()[0], own.sortDirection() === 'ascending' ? 1 : -1, warnOnce)))
  const searched = pureComputed(() => new Work(textsOf(list(), searchedColumns())))
  const wanted = pureComputed(() => {
    const filter = own.filter().trim()
    return new Work(arrange(list(), own.sortBy() ? sorted() : undefined, filter ? searched() : undefined, filter))
  })
  const nothing = new RowList([], '')
  const { result: shown, isBusy } = pursue(wanted, new Shown(nothing, nothing.all))
  pursue(pureComputed(() => new Work(list().warnOfRepeatedKey())), undefined)

  function currentAt(position: number): Entry | undefined {
    const entry = shown().at(position)
    if (!entry || !isBusy()) return entry
    const current = list().entryAt(list().find(entry))
    return current && matcher(own.filter())(textOf(current.row, columns())) ? current : undefined
  }

  return { columns, list, wanted, shown, isBusy, currentAt }
}
