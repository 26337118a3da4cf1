import { cellText, type Column } from '../columns.js'
import type { RowList } from '../row-list.js'
import { repeat, type Steps } from '../work.js'

/** A double tells apart all numbers of up to this many digits. */
const SAFE_DIGITS = 15

/** Text that orders numbers of one sign by their distance from zero, however many digits they have. */
function exactOf(literal: string): string {
  const [, whole, fraction, exponent = 0] = /^[-+]?(\d*)\.?(\d*)(?:e(.+))?/.exec(literal)!
  const digits = whole + fraction
  const first = digits.search(/[1-9]/)
  return first < 0 ? '' : `${2e9 + whole.length - first + +exponent}${digits.slice(first)}`
}

/** What a column's cells are ordered by, at the indexes of their rows. An empty cell has neither size nor text. */
export class Cells {
  /** Of numbers and dates, and else `NaN`. */
  readonly sizes: Float64Array
  /** For a cell that has a size, what breaks a tie, such as the letter of seat "12A". */
  readonly texts: string[]
  /** The cells that are text with a digit in it, and so may be numbers or dates. */
  readonly candidates: number[] = []
  /** How many hold a `Date`. */
  dateCount = 0
  #exact: string[] | undefined

  constructor(length: number) {
    this.sizes = new Float64Array(length).fill(NaN)
    this.texts = new Array<string>(length).fill('')
  }

  *read({ rows, all }: RowList, column: Column): Steps {
    yield* repeat(all.length, (position) => {
      const index = all[position]
      const value = column.read(rows[index])
      if (value instanceof Date) this.dateCount++
      if (typeof value === 'number' || value instanceof Date) return this.setSize(index, +value)
      if (typeof value === 'bigint') return this.setNumber(index, `${value}`)
      this.texts[index] = (typeof value === 'string' ? value : cellText(column, rows[index])).trim()
      if (/[\p{Nd}¼-¾⅐-⅞]/u.test(this.texts[index])) this.candidates.push(index)
    })
  }

  setSize(index: number, size: number, text = ''): void {
    this.sizes[index] = size
    this.texts[index] = text
  }

  /** Takes a number as JavaScript writes it. */
  setNumber(index: number, literal: string, text = ''): void {
    this.setSize(index, +literal, text)
    if (literal.length <= SAFE_DIGITS && isFinite(+literal)) return
    this.#exact ??= new Array<string>(this.sizes.length)
    this.#exact[index] = exactOf(literal)
  }

  /** Orders two cells of one size by the digits that a double has lost. */
  compareExactly(a: number, b: number): number {
    const exact = this.#exact
    if (!exact?.[a] && !exact?.[b]) return 0
    const size = this.sizes[a]
    const [first, second] = [exact[a] ?? exactOf(`${size}`), exact[b] ?? exactOf(`${size}`)]
    const length = Math.max(first.length, second.length)
    const [x, y] = [first.padEnd(length, '0'), second.padEnd(length, '0')]
    return (size < 0 ? -1 : 1) * (x < y ? -1 : +(x > y))
  }
}
