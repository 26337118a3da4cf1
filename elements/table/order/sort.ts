import type { Column } from '../columns.js'
import { comparerOf } from './ranks.js'
import type { Order, RowList } from '../row-list.js'
import { AT_ONCE, repeat, type Steps, STRIDE } from '../work.js'

type Compare = (a: number, b: number) => number

/** Merges each two sorted runs of `width` in `from` into one in `to`. */
function mergeRuns(from: Order, to: Order, width: number, compare: Compare): Steps<boolean> {
  let [left, middle, right, end] = [0, 0, 0, 0]
  let isInOrder = false
  return repeat(from.length, (position) => {
    if (position === end) {
      left = position
      middle = right = Math.min(left + width, from.length)
      end = Math.min(middle + width, from.length)
      isInOrder = middle === end || !(compare(from[middle - 1], from[middle]) > 0)
    }
    const takesRight = left === middle || (!isInOrder && right < end && compare(from[left], from[right]) > 0)
    to[position] = from[takesRight ? right++ : left++]
  })
}

/** A sorted copy, in which equal items keep their order. The engine's own sort cannot pause, so it only gets runs. */
function* sorted(given: Order, compare: Compare): Steps<Order> {
  const run = given.length > AT_ONCE ? STRIDE : given.length
  let from = new Uint32Array(given.length)
  for (let start = 0; start < given.length; start += run) {
    if (start) yield
    from.set(Array.from(given.subarray(start, start + run)).sort(compare), start)
  }
  let to = new Uint32Array(given.length)
  for (let width = run; width < given.length; width *= 2) {
    yield* mergeRuns(from, to, width, compare)
    ;[from, to] = [to, from]
  }
  return from
}

export function* sortRows(list: RowList, column: Column, sign: 1 | -1, warn: (problem: string) => void): Steps<Order> {
  const { rows, all } = list
  const { compare } = column
  if (compare) return yield* sorted(all, (a, b) => sign * compare(rows[a], rows[b]))
  return yield* sorted(all, yield* comparerOf(list, column, sign, warn))
}
