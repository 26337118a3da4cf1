import { cellText, valueOf } from './columns.js'
import type { TableColumn, TableRow } from './params.js'

type Rank = number | bigint | string | undefined

/** What a cell is ordered by. An empty one has no rank. */
function rankOf(column: TableColumn, row: TableRow): Rank {
  const value = valueOf(row, column.key)
  if (typeof value === 'bigint') return value
  if (typeof value === 'number' || value instanceof Date) return isNaN(+value) ? undefined : +value
  // The POSIX locale would put all capitals first.
  return (typeof value === 'string' ? value : cellText(column, row)).toLowerCase() || undefined
}

/** A sorted copy. Equal rows keep their order, and empty cells go last, in both directions. */
export function sortBy<Item extends { row: TableRow }>(items: Item[], column: TableColumn, sign: 1 | -1): Item[] {
  if (column.compare) return [...items].sort((a, b) => sign * column.compare!(a.row, b.row))
  const collate = new Intl.Collator(undefined, { numeric: true }).compare
  function compare(a: Rank, b: Rank): number {
    if (a === undefined || b === undefined) return +(a === undefined) - +(b === undefined)
    if (typeof a === 'string') return sign * (typeof b === 'string' ? collate(a, b) : 1)
    return sign * (typeof b === 'string' || a < b ? -1 : +(a > b))
  }
  return items
    .map((item) => ({ item, rank: rankOf(column, item.row) }))
    .sort((a, b) => compare(a.rank, b.rank))
    .map(({ item }) => item)
}
