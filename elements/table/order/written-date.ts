// One date or time as a person writes it. Whether the day or the month is first is for its column to say.
import { monthOf } from './calendar-words.js'

export interface WrittenDate {
  year: number
  /** From 1. Where there is a `separator`, this is the first number and may really be the day. */
  month: number
  day: number
  /** What stands between the numbers of a date that ends in its year, and else the empty string. */
  separator: string
  /** Whether it could as well start with its year, as "24-03-05" could. */
  mayStartWithYear: boolean
  /** Milliseconds since midnight. */
  time: number
  /** Minutes ahead of UTC, if it says. */
  zone: number | undefined
}

/** Hours ahead of UTC. */
const ZONES: Record<string, number> = {
  z: 0, utc: 0, gmt: 0, bst: 1, cet: 1, cest: 2, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7,
}
const TIME = RegExp(
  String.raw`(?:(?<=\d)t|\b)(\d\d?)(?::(\d\d)(?::(\d\d(?:[.,]\d+)?))?|(?= ?[ap]\.?m\b))(?: ?([ap])\.?m\b\.?)?` +
  String.raw`(?: ?(${Object.keys(ZONES).join('|')})\b)?(?: ?([-+])(\d\d?):?(\d\d)?)?(?: ?[[(].*)?`,
)
const YEAR_FIRST = /^(\d{4})(?:[-/年년]|\.(?=.+\..))\s?(\d\d?)(?:[-/.月월] ?(\d\d?))?[.月월日일]?$/
const YEAR_LAST = /^(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)\.?$/
const MONTH_AND_YEAR = /^(\d\d?)[-/](\d{4})$/
/** "Q1-10" is more likely to number a question. */
const QUARTER = /^q([1-4])(?!-\d\d$)[-/ ]+(?:fy ?|')?(\d{4}|\d\d)$/
/** Between the ends of a period. */
const UNTIL = / (?:-|to) |(?<= \d+)-(?=\p{L}{3,}\.? \d)/u
/** For a date that has none. It is a leap year. */
const ANY_YEAR = 2000

function fullYear(digits: string): number {
  return digits.length > 2 ? +digits : +digits + (+digits < 50 ? 2000 : 1900)
}

function dateOf(year: number, month: number, day: number, separator = ''): WrittenDate | undefined {
  const isValid = Math.min(month, day) >= 1 && Math.max(month, day) <= 31 && (month <= 12 || (separator && day <= 12))
  return isValid ? { year, month, day, separator, mayStartWithYear: false, time: 0, zone: undefined } : undefined
}

function inNumbers(text: string): WrittenDate | undefined {
  const iso = YEAR_FIRST.exec(text)
  if (iso) return dateOf(+iso[1], +iso[2], +(iso[3] ?? 1))
  const quarterly = QUARTER.exec(text)
  if (quarterly) return dateOf(fullYear(quarterly[2]), +quarterly[1] * 3 - 2, 1)
  const monthly = MONTH_AND_YEAR.exec(text)
  if (monthly) return dateOf(+monthly[2], +monthly[1], 1)
  const [, first, separator, second, year] = YEAR_LAST.exec(text) ?? []
  // "1.2.10" is a version.
  if (!year || (separator === '.' && year.length === 2 && (first + second).length < 4)) return undefined
  const date = dateOf(fullYear(year), +first, +second, separator)
  if (date) date.mayStartWithYear = separator === '-' && first.length === 2 && +second <= 12 && +year <= 31
  return date
}

/** Takes the text that stands around the month's name. */
function withMonth(month: number, text: string): WrittenDate | undefined {
  const [first, second, more] = text.match(/\d+/g) ?? []
  if (!first || more || first.length === 3 || second?.length === 3) return undefined
  if (first.length > 2) return dateOf(+first, month, +(second ?? 1))
  if (second) return dateOf(fullYear(second), month, +first)
  // A spreadsheet writes March 2024 as "Mar-24".
  return /[-']\d\d$/.test(text) ? dateOf(fullYear(first), month, 1) : dateOf(ANY_YEAR, month, +first)
}

function dayOf(text: string): WrittenDate | undefined {
  const hasYear = /\b(?:19|20)\d\d(?!\d)|\d\D+\d\d/.test(text)
  let month = 0
  let isDate = true
  const rest = text.replace(/(?![年月日년월일])\p{L}+\.?/gu, (word) => {
    const meaning = isDate ? monthOf(word.replace('.', ''), hasYear) : undefined
    isDate = meaning !== undefined
    // The last, because a weekday can look like a month: "mar. 5 janv. 2024".
    month = meaning || month
    return ' '
  })
  if (!isDate) return undefined
  return month ? withMonth(month, rest) : inNumbers(rest.replaceAll(',', ' ').trim())
}

function momentOf(text: string): WrittenDate | undefined {
  const time = TIME.exec(text)
  if (!time) return inNumbers(text) ?? dayOf(text)
  const [whole, hours, minutes = 0, seconds = '0', half, zone, sign, zoneHours, zoneMinutes = 0] = time
  const rest = text.replace(whole, ' ').trim().replace(/^[-|@•] | [-|@•.]$/, '').trim()
  const date = rest ? inNumbers(rest) ?? dayOf(rest) : dateOf(ANY_YEAR, 1, 1)
  if (!date || +hours > 24) return undefined
  const hour = half ? (+hours % 12) + (half === 'p' ? 12 : 0) : +hours
  date.time = ((hour * 60 + +minutes) * 60 + +seconds.replace(',', '.')) * 1000
  if (sign) date.zone = (sign === '-' ? -1 : 1) * (+zoneHours * 60 + +zoneMinutes)
  else if (zone) date.zone = ZONES[zone] * 60
  return date
}

/** Where a period such as "Dec 30 - Jan 2, 2024" starts. */
function startOf(text: string): WrittenDate | undefined {
  const ends = text.split(UNTIL)
  if (ends.length !== 2) return undefined
  const [start, end] = ends.map((each) => momentOf(each.trim()))
  // A time of day after a day is part of it.
  if (!start || !end || TIME.test(ends[0]) !== TIME.test(ends[1])) return undefined
  if (start.year === ANY_YEAR && end.year !== ANY_YEAR && !start.separator && !ends[0].includes(`${ANY_YEAR}`)) {
    start.year = end.year - +(start.month > end.month)
  }
  return start
}

/** Takes folded text. */
export function writtenDateOf(text: string): WrittenDate | undefined {
  return startOf(text) ?? momentOf(text)
}
