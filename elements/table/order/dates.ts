// Decides, for a whole column, whether its text is dates and in which order they are written.
import { fold } from '../../shared/text.js'
import { monthOf } from './calendar-words.js'
import type { Cells } from './cells.js'
import { repeat, type Steps } from '../work.js'
import { type WrittenDate, writtenDateOf } from './written-date.js'

/** It stops reading once this many more cells are something else than are dates. */
const PATIENCE = 100
const LONGEST = 100
const MINUTE = 60_000

/** What a column's dates say about it. */
class Survey {
  /** Dates, less the other cells that have digits. */
  lead = 0
  /** How many dates can only be read in that way. */
  dayFirst = 0
  monthFirst = 0
  /** Whether a date means something else if its day and month are exchanged. */
  isOpen = false
  hasPoints = false
  hasZones = false
  mayStartWithYear: boolean | undefined

  add(date: WrittenDate | undefined): void {
    this.lead += date ? 1 : -1
    this.hasZones ||= date?.zone !== undefined
    if (!date?.separator) return
    if (date.month > 12) this.dayFirst++
    else if (date.day > 12) this.monthFirst++
    else this.isOpen ||= date.day !== date.month
    this.hasPoints ||= date.separator === '.'
    this.mayStartWithYear = date.mayStartWithYear && this.mayStartWithYear !== false
  }

  isDayFirst(): boolean {
    return this.dayFirst === this.monthFirst ? this.hasPoints : this.dayFirst > this.monthFirst
  }

  isAmbiguous(): boolean {
    const readings = +!!this.dayFirst + +!!this.monthFirst
    return !!this.mayStartWithYear || readings === 2 || (!readings && this.isOpen)
  }
}

/** Gives a size to each cell, if all the column's text is names of months. Gives whether it is. */
export function* readMonths(cells: Cells): Steps<boolean> {
  const { candidates, texts } = cells
  const monthAt = (index: number): number | undefined => monthOf(texts[index].toLowerCase().replace(/\.$/, ''), false)
  if (candidates.length || !(yield* repeat(texts.length, (index) => !texts[index] || !!monthAt(index)))) return false
  return yield* repeat(texts.length, (index) => {
    if (texts[index]) cells.setSize(index, monthAt(index)!)
  })
}

/** Gives a size to each cell that is a date, if the column is one of dates. Gives whether it is. */
export function* readDates(cells: Cells, doubt: (reading: string) => void): Steps<boolean> {
  const { candidates, texts } = cells
  const survey = new Survey()
  const dates: (WrittenDate | undefined)[] = []
  yield* repeat(candidates.length, (position) => {
    const text = texts[candidates[position]]
    dates.push(text.length > LONGEST ? undefined : writtenDateOf(fold(text).trim()))
    survey.add(dates[position])
    return survey.lead > -PATIENCE
  })
  if (survey.lead <= -PATIENCE || survey.lead + cells.dateCount <= 0) return false

  const isDayFirst = survey.isDayFirst()
  if (survey.isAmbiguous()) doubt(isDayFirst ? 'the day to be first' : 'the month to be first')
  // Local time has gaps, so it is only used beside cells that name an instant.
  const isLocal = survey.hasZones || cells.dateCount > 0
  return yield* repeat(dates.length, (position) => {
    const date = dates[position]
    if (!date) return
    const isExchanged = date.separator && (date.month > 12 || (isDayFirst && date.day <= 12))
    const [month, day] = isExchanged ? [date.day, date.month] : [date.month, date.day]
    const { year, time, zone } = date
    const size = isLocal && zone === undefined
      ? +new Date(year, month - 1, day, 0, 0, 0, time)
      : Date.UTC(year, month - 1, day) + time - (zone ?? 0) * MINUTE
    cells.setSize(candidates[position], size)
  })
}
