import { Cells } from './cells.js'
import type { Column } from '../columns.js'
import { readDates, readMonths } from './dates.js'
import { readDurations } from './durations.js'
import { readNumbers } from './numbers.js'
import type { RowList } from '../row-list.js'
import { repeat, type Steps } from '../work.js'

/** A column of numbers has no more ways than this of saying that one is missing. */
const MOST_STRAYS = 100

/** Orders two rows, given by index, by a column's cells. Empty cells go last in both directions. */
export function* comparerOf(
  list: RowList,
  column: Column,
  sign: 1 | -1,
  warn: (problem: string) => void,
): Steps<(a: number, b: number) => number> {
  const cells = new Cells(list.rows.length)
  const { sizes, texts } = cells
  const doubt = (reading: string): void =>
    warn(`cannot tell the order of day, month and year in the column "${column.key}", and took ${reading}: ` +
      'give the column a compare function')
  yield* cells.read(list, column)
  const isTime = (yield* readMonths(cells)) || (yield* readDurations(cells)) || (yield* readDates(cells, doubt))
  if (!isTime) yield* readNumbers(cells)

  const strays = new Set<string>()
  let sizeCount = 0
  yield* repeat(texts.length, (index) => {
    // The POSIX locale would put all capitals first.
    texts[index] = texts[index].toLowerCase()
    if (!isNaN(sizes[index])) sizeCount++
    else if (texts[index] && strays.size <= MOST_STRAYS) strays.add(texts[index])
  })
  // Among numbers, "n/a" is as good as empty. Among words, a number is one more word.
  const textGroup = strays.size <= Math.min(sizeCount, MOST_STRAYS) ? 1 : sign
  const groupOf = (index: number): number => !isNaN(sizes[index]) ? 0 : texts[index] ? textGroup : 2
  const collate = new Intl.Collator(undefined, { numeric: true }).compare

  return (a, b) => {
    if (sizes[a] < sizes[b]) return -sign
    if (sizes[a] > sizes[b]) return sign
    const order = sizes[a] === sizes[b] ? sign * cells.compareExactly(a, b) : groupOf(a) - groupOf(b)
    return order || (texts[a] === texts[b] ? 0 : sign * collate(texts[a], texts[b]))
  }
}
