// Rows that are fetched again are new objects. Without keys, only their data tells which is which.
import { ignoreDependencies } from 'elko'
import { isRecord } from '../shared/input.js'
import type { TableRow } from './params.js'

/** Pairing cannot pause, and is done each time that the rows are set. */
export const MOST_PAIRED = 10_000
/** A row may lead to all the data of the page, so only this much of it is read. */
const DEPTH = 2
const MOST_MEMBERS = 50

export interface Copies {
  /** By a row's earlier index, that of its copy. */
  indexes: Map<number, number>
  /** The indexes of the later rows that are neither an earlier row nor a copy of one. */
  fresh: Set<number>
}

function textOf(value: unknown, depth: number): string {
  if (value instanceof Date) return `${+value}`
  if (!isRecord(value)) return typeof value === 'function' ? '' : String(value)
  if (!depth || ArrayBuffer.isView(value)) return ''
  const members: unknown[] = Array.isArray(value) ? value : Object.values(value)
  return members.slice(0, MOST_MEMBERS).map((member) => textOf(member, depth - 1)).join('\n')
}

/** By index, the data of each of `rows` that is not among `others`. */
function dataOf(rows: readonly TableRow[], others: readonly TableRow[]): Map<number, string> {
  const kept = new Set(others)
  const data = new Map<number, string>()
  // A member may be a getter, which may read an observable or throw.
  ignoreDependencies(() => rows.forEach((row, index) => {
    try {
      if (!kept.has(row)) data.set(index, textOf(row, DEPTH))
    } catch {
      data.set(index, '')
    }
  }))
  return data
}

/** Of several rows with the same data, those that can stay in place do, and the rest keep their order. */
export function pairCopies(before: readonly TableRow[], after: readonly TableRow[]): Copies {
  const [gone, come] = [dataOf(before, after), dataOf(after, before)]
  const copies: Copies = { indexes: new Map(), fresh: new Set(come.keys()) }
  const moved = new Map<string, number[]>()

  function pair(index: number | undefined, copy: number): void {
    if (index === undefined) return
    copies.indexes.set(index, copy)
    copies.fresh.delete(copy)
  }

  for (const [index, data] of gone) {
    if (come.get(index) === data) pair(index, index)
    else if (moved.has(data)) moved.get(data)!.push(index)
    else moved.set(data, [index])
  }
  for (const index of copies.fresh) pair(moved.get(come.get(index)!)?.shift(), index)
  return copies
}
