import { isKey, isRecord, readList, warn } from '../shared/input.js'
import { type Reader, readerOf } from './columns.js'
import { type Copies, MOST_PAIRED, pairCopies } from './copies.js'
import { Keys } from './keys.js'
import type { RowKey, TableRow } from './params.js'
import { repeat, type Steps } from './work.js'

/** Indexes into a list's rows. */
export type Order = Uint32Array

/** A row, with what it takes to find it again in a later list. */
export interface Entry {
  list: RowList
  index: number
  row: TableRow
  key: RowKey
  /** Without one, `key` only tells where the row is. */
  hasOwnKey: boolean
}

/** One value of `rows`. It makes nothing for each row, so that a million can be set at once. */
export class RowList {
  readonly rows: readonly TableRow[]
  readonly rowKey: string
  /** Every row that can be used, in the order given. */
  readonly all: Order
  /** Whether any row has a key of its own. */
  readonly hasKeys: boolean
  readonly #readKey: Reader
  /** By earlier list. */
  readonly #copies = new WeakMap<RowList, Copies>()
  #indexes: Map<TableRow, number> | undefined

  constructor(given: unknown, rowKey: string) {
    const rows: TableRow[] = Array.isArray(given) ? given.slice() : []
    const usable = new Uint32Array(rows.length)
    let count = 0
    for (let index = 0; index < rows.length; index++) if (isRecord(rows[index])) usable[count++] = index
    if (!count || count < rows.length) {
      const convert = (row: unknown): unknown => isRecord(row) || undefined
      readList(given, { tag: 'elko-table', name: 'rows', expected: 'an object', convert })
    }
    this.rows = rows
    this.rowKey = rowKey
    this.all = usable.subarray(0, count)
    this.#readKey = readerOf(rowKey)
    this.hasKeys = rows.some((row) => this.#readKey(row) != null)
  }

  keyAt(index: number): RowKey {
    // Beside real keys, a bare index could be one of them.
    const key = this.#readKey(this.rows[index]) ?? (this.hasKeys ? `#${index}` : index)
    return isKey(key) ? key : String(key)
  }

  entryAt(index: number): Entry | undefined {
    const row = this.rows[index]
    if (!isRecord(row)) return undefined
    return { list: this, index, row, key: this.keyAt(index), hasOwnKey: this.#readKey(row) != null }
  }

  indexOfKey(key: unknown): number {
    const text = `${key}`
    const number = `${+text}` === text ? +text : NaN
    const found = this.all.find((index) => {
      const other = this.keyAt(index)
      return other === text || other === number
    })
    return found ?? -1
  }

  /** Where a row of any list is in this one: the same object, or else the one with its key or its data. */
  find({ list, index, row, key, hasOwnKey }: Entry): number {
    if (this.rows[index] === row) return index
    const moved = this.#indexOfRow(row)
    if (moved >= 0) return moved
    const successor = this.entryAt(index)
    if (hasOwnKey) return successor?.key === key ? index : this.indexOfKey(key)
    const copies = this.#copiesFrom(list)
    const copy = copies?.indexes.get(index)
    if (copy !== undefined) return copy
    // With nothing else to go by, a new row in its place is taken for an edited copy.
    if (!successor || successor.hasOwnKey) return -1
    return (copies ? copies.fresh.has(index) : list.#indexOfRow(successor.row) < 0) ? index : -1
  }

  /** Makes `find` quick, for a caller that has many rows without keys. */
  *prepareToFind(): Steps {
    const indexes = new Map<TableRow, number>()
    if (!this.#indexes) yield* repeat(this.rows.length, (index) => indexes.set(this.rows[index], index))
    this.#indexes ??= indexes
  }

  *warnOfRepeatedKey(): Steps {
    const keys = new Keys()
    yield* repeat(this.hasKeys ? this.all.length : 0, (position) => {
      const key = this.keyAt(this.all[position])
      const isNew = keys.add(key)
      if (!isNew) warn('elko-table', `has two rows with the key "${key}": set row-key to a unique member`)
      return isNew
    })
  }

  #copiesFrom(list: RowList): Copies | undefined {
    if (Math.max(list.rows.length, this.rows.length) > MOST_PAIRED) return undefined
    if (!this.#copies.has(list)) this.#copies.set(list, pairCopies(list.rows, this.rows))
    return this.#copies.get(list)
  }

  #indexOfRow(row: TableRow): number {
    return this.#indexes ? this.#indexes.get(row) ?? -1 : this.rows.indexOf(row)
  }
}

/** A list's rows as they are sorted and filtered. A position counts these, and an index counts the list's. */
export class Shown {
  readonly list: RowList
  readonly order: Order
  readonly length: number

  constructor(list: RowList, order: Order) {
    this.list = list
    this.order = order
    this.length = order.length
  }

  at(position: number): Entry | undefined {
    return this.list.entryAt(this.order[position])
  }

  keyAt(position: number): RowKey {
    return this.list.keyAt(this.order[position])
  }

  positionOf(entry: Entry | undefined): number {
    return entry ? this.order.indexOf(this.list.find(entry)) : -1
  }
}
