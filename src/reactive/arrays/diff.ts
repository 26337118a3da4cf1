import { findUnmoved, matchItems } from './match.js'

/** One entry of an `arrayChange` event. */
export interface ArrayChange<T = unknown> {
  status: 'added' | 'deleted'
  value: T
  /** In the new array for an addition; in the old one for a deletion. */
  index: number
  /** Where the same item was deleted or added, if it only moved. */
  moved?: number
}

/** Past this many cells the edit table is too slow, and matching items by identity takes over. */
const MAX_TABLE_CELLS = 2_000_000

/**
 * Pairs the deletions and additions of equal items. Knockout looks for each change of the kind `sought` in turn, and
 * gives up after `patience` fruitless comparisons in a row. This needs no such limit, but reports the same moves.
 */
function linkMoves<T>(changes: ArrayChange<T>[], sought = 'deleted', patience = Infinity): ArrayChange<T>[] {
  const seekers = changes.filter((change) => change.status === sought)
  const partners = changes.filter((change) => change.status !== sought)
  if (seekers.length && partners.length) {
    const valuesOf = (list: ArrayChange<T>[]): T[] => list.map((change) => change.value)
    const found = matchItems(valuesOf(partners), valuesOf(seekers), 0, partners.length, seekers.length)
    for (let index = 0, left = partners.length, misses = 0; index < found.length && misses < patience; index++) {
      const partner = partners[found[index]!]
      misses = partner ? 0 : misses + left
      if (partner) {
        partner.moved = seekers[index]!.index
        seekers[index]!.moved = partner.index
        left--
      }
    }
  }
  return changes
}

export function describeSplice<T>(start: number, deleted: readonly T[], added: readonly T[]): ArrayChange<T>[] {
  const changes: ArrayChange<T>[] = []
  for (let offset = 0; offset < deleted.length || offset < added.length; offset++) {
    if (offset < deleted.length) changes.push({ status: 'deleted', value: deleted[offset]!, index: start + offset })
    if (offset < added.length) changes.push({ status: 'added', value: added[offset]!, index: start + offset })
  }
  return linkMoves(changes)
}

/**
 * The cheapest edits that keep close to the table's diagonal: the position in the longer array is at most
 * one behind that in the shorter, and at most `lead` ahead. This gives the entries that Knockout gives.
 */
function diffByTable<T>(before: readonly T[], after: readonly T[], start: number, lead: number): ArrayChange<T>[] {
  const grew = before.length < after.length
  const [short, long] = grew ? [before, after] : [after, before]
  const width = lead + 2
  const costs = new Float32Array((short.length - start + 1) * width)
  const cell = (row: number, column: number): number => (row - start) * width + column - row + 1
  const cost = (row: number, column: number): number =>
    row < start || column < start || column < row - 1 || column > row + lead ? Infinity : costs[cell(row, column)]!

  for (let row = start; row <= short.length; row++) {
    for (let column = Math.max(start, row - 1); column <= Math.min(long.length, row + lead); column++) {
      costs[cell(row, column)] =
        row === start || column === start ? row + column - 2 * start
        : short[row - 1] === long[column - 1] ? cost(row - 1, column - 1)
        : Math.min(cost(row - 1, column), cost(row, column - 1)) + 1
    }
  }

  const changes: ArrayChange<T>[] = []
  for (let row = short.length, column = long.length; row > start || column > start; ) {
    const cheaper = cost(row, column) - 1
    if (cost(row, column - 1) === cheaper) {
      changes.push({ status: grew ? 'added' : 'deleted', value: long[--column]!, index: column })
    } else if (cost(row - 1, column) === cheaper) {
      changes.push({ status: grew ? 'deleted' : 'added', value: short[--row]!, index: row })
    } else {
      row--
      column--
    }
  }
  return changes.reverse()
}

function diffByIdentity<T>(before: readonly T[], after: readonly T[], start: number): ArrayChange<T>[] {
  const origins = matchItems(before, after, start, before.length, after.length)
  const unmoved = findUnmoved(origins)
  const changes: ArrayChange<T>[] = []
  let next = start
  const deleteUpTo = (end: number): void => {
    for (; next < end; next++) changes.push({ status: 'deleted', value: before[next]!, index: next })
    next++
  }
  origins.forEach((origin, position) => {
    if (unmoved[position]) deleteUpTo(origin)
    else changes.push({ status: 'added', value: after[start + position]!, index: start + position })
  })
  deleteUpTo(before.length)
  return changes
}

/** The deletions and additions that turn `before` into `after`. */
export function diffArrays<T>(before: readonly T[], after: readonly T[], limitMoves?: boolean): ArrayChange<T>[] {
  const shorter = Math.min(before.length, after.length)
  const lead = Math.abs(before.length - after.length) || 1
  let start = 0
  while (start < shorter && before[start] === after[start]) start++
  const fits = (shorter - start + 1) * (lead + 2) <= MAX_TABLE_CELLS
  const changes = fits ? diffByTable(before, after, start, lead) : diffByIdentity(before, after, start)
  // Among equal items, Knockout pairs the moves from the end.
  const sought = before.length < after.length ? 'deleted' : 'added'
  return linkMoves(changes.reverse(), sought, limitMoves ? shorter * 10 : Infinity).reverse()
}
