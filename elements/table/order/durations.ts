// Decides, for a whole column, whether text such as "9:59" is a length of time. If not, it may be a time of day.
import { asTyped } from '../../shared/text.js'
import type { Cells } from './cells.js'
import { repeat, type Steps } from '../work.js'

const CLOCK = /^([-+]?)(?:(\d+):)?(\d+):(\d\d(?:[.,]\d+)?)$/
/** A sign, more hours than a day has, a fraction after two numbers, or seconds after a one-digit hour. */
const NO_TIME_OF_DAY = /^(?:[-+]|(?:2[5-9]|[3-9]\d|\d{3,}):|\d+:\d\d[.,]|\d:\d\d:)/

/** Gives a size to each cell that is a duration, if the column is one of durations. Gives whether it is. */
export function* readDurations(cells: Cells): Steps<boolean> {
  const { candidates, texts } = cells
  const textAt = (position: number): string => asTyped(texts[candidates[position]])
  let isDuration = false
  const areClocks = yield* repeat(candidates.length, (position) => {
    const text = textAt(position)
    isDuration ||= NO_TIME_OF_DAY.test(text)
    return CLOCK.test(text)
  })
  if (!areClocks || !isDuration) return false
  return yield* repeat(candidates.length, (position) => {
    const [, sign, hours = 0, minutes, seconds] = CLOCK.exec(textAt(position))!
    const size = (+hours * 60 + +minutes) * 60 + +seconds.replace(',', '.')
    cells.setSize(candidates[position], sign === '-' ? -size : size)
  })
}
