import { type Params, pureComputed, type ReadonlyObservable } from 'elko'
import { isKey, isRecord, readList, warn } from '../shared/input.js'
import { fold, matcher } from '../shared/text.js'
import { cellText, readColumns, valueOf } from './columns.js'
import type { params, RowKey, TableColumn, TableRow } from './params.js'
import { sortBy } from './sort.js'

export interface Entry {
  row: TableRow
  key: RowKey
}

export interface TableData {
  columns: ReadonlyObservable<TableColumn[]>
  /** Every row, in the order given. */
  entries: ReadonlyObservable<Entry[]>
  /** Sorted and filtered. */
  shown: ReadonlyObservable<Entry[]>
}

function readEntries(rows: unknown, rowKey: string): Entry[] {
  const entries = readList<Entry>(rows, {
    tag: 'elko-table',
    name: 'rows',
    expected: 'an object',
    convert(row, index) {
      if (!isRecord(row)) return undefined
      const key = row[rowKey] ?? index
      return { row, key: isKey(key) ? key : String(key) }
    },
  })
  const keys = new Set<string>()
  const repeated = entries.find(({ key }) => keys.size === keys.add(`${key}`).size)
  if (repeated) warn('elko-table', `has two rows with the key "${repeated.key}": set row-key to a unique member`)
  return entries
}

export function tableData(own: Params<typeof params>): TableData {
  const entries = pureComputed(() => readEntries(own.rows(), own.rowKey()))
  const declared = pureComputed(() => readColumns(own.columns()))
  const columns = pureComputed(() => {
    const sample = entries().slice(0, 20)
    const chosen: TableColumn[] = declared().length ? declared() : readColumns(Object.keys(sample[0]?.row ?? {}))
    const isNumeric = (key: string): boolean =>
      typeof sample.map(({ row }) => valueOf(row, key)).find((value) => value != null) === 'number'
    return chosen.map((column): TableColumn => ({
      ...column,
      align: column.align ?? (isNumeric(column.key) ? 'end' : 'start'),
    }))
  })
  // Sorted first, so that typing a filter does not sort again.
  const sorted = pureComputed(() => {
    const key = own.sortBy()
    if (!key) return entries()
    const column = columns().find((one) => one.key === key) ?? { key }
    return sortBy(entries(), column, own.sortDirection() === 'ascending' ? 1 : -1)
  })
  const searchable = pureComputed(() => {
    const all = columns()
    return sorted().map(({ row }) => fold(all.map((column) => cellText(column, row)).join('\n')))
  })
  const shown = pureComputed(() => {
    if (!own.filter().trim()) return sorted()
    const matches = matcher(own.filter())
    const texts = searchable()
    return sorted().filter((_, index) => matches(texts[index]))
  })
  return { columns, entries, shown }
}
