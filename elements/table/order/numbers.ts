// Decides, for a whole column, whether its text is numbers and how they are written.
import { asTyped } from '../../shared/text.js'
import { type Amount, amountOf, literalOf } from './amount.js'
import type { Cells } from './cells.js'
import { hasOtherSlash, spaceFraction, withoutFraction } from './fractions.js'
import { sizesOf } from './units.js'
import { repeat, type Steps } from '../work.js'

const PLAIN = /^[-+]?\d*\.?\d+$/
/** A version, an IP address or a section's number, beside which "1.10" is no fraction. */
const DOTTED = /^v?\d+\.\d+(?:\.\w|-[a-z])/i
/** One such cell among more numbers than this is a slip of the hand. */
const NUMBERS_TO_A_SLIP = 20
/** With more words than this after its numbers, a column holds addresses or headings. */
const MOST_UNKNOWN_UNITS = 2
const MOST_UNITS = 50

/** What a column's cells say about it. */
class Survey {
  readonly units = new Set<string>()
  amounts = 0
  /** Amounts that would be out of order as text. */
  marked = 0
  /** Cells with digits that are no amounts. */
  others = 0
  dotted = 0
  /** Cells that must have a decimal comma, less those that must have a point. */
  commaVotes = 0
  hasVotes = false
  /** Whether a cell such as "1.200" could be read both ways. */
  hasOpenPoint = false
  isMoney = false

  add(text: string, amount: Amount | undefined): void {
    if (!amount) {
      this.others++
      if (DOTTED.test(text)) this.dotted++
      return
    }
    const { fitsPoint, fitsComma, digits } = amount
    this.amounts++
    if (amount.isNegative || amount.exponent || /[.,']|\p{Sc}/u.test(text)) this.marked++
    this.commaVotes += +fitsComma - +fitsPoint
    this.hasVotes ||= fitsComma !== fitsPoint
    this.hasOpenPoint ||= fitsComma && digits.includes('.')
    this.isMoney ||= amount.isMoney
    if (this.units.size > MOST_UNITS) return
    if (amount.unit) this.units.add(amount.unit)
    for (const [, unit] of amount.parts ?? []) this.units.add(unit)
  }

  /** With nothing to go by, "1,200" is thousands and "1.200" a fraction, except in money, which has two decimals. */
  prefersComma(): boolean {
    return this.hasVotes ? this.commaVotes > 0 : this.isMoney && this.hasOpenPoint
  }
}

/** Gives a size to each cell that is a number. */
export function* readNumbers(cells: Cells): Steps {
  const { candidates, texts } = cells
  const survey = new Survey()
  const amounts = new Array<Amount | undefined>(candidates.length)
  const mayHaveFractions = yield* repeat(candidates.length, (position) => !hasOtherSlash(texts[candidates[position]]))
  yield* repeat(candidates.length, (position) => {
    const typed = asTyped(spaceFraction(texts[candidates[position]])).trim()
    const text = mayHaveFractions ? withoutFraction(typed) : typed
    amounts[position] = amountOf(text)
    survey.add(text, amounts[position])
  })
  if (!survey.amounts || (!survey.isMoney && survey.dotted * NUMBERS_TO_A_SLIP > survey.amounts)) return

  const units = [...survey.units]
  const unitSizes = sizesOf(units, survey.isMoney)
  const unknown = new Set(units.filter((unit) => !unitSizes.has(unit)).map((unit) => unit.replace(/s$/, '')))
  const hasWords = unknown.size > MOST_UNKNOWN_UNITS && !survey.isMoney
  const isNumeric = !hasWords && survey.others <= (unitSizes.size > 1 ? survey.amounts : survey.marked)
  const prefersComma = survey.prefersComma()
  const sizeOf = (unit: string): number => unitSizes.get(unit) ?? 1

  yield* repeat(candidates.length, (position) => {
    const index = candidates[position]
    const amount = amounts[position]
    if (!amount) return
    if (!isNumeric) return PLAIN.test(texts[index]) ? cells.setNumber(index, texts[index]) : undefined
    const { unit, parts, upTo } = amount
    const literal = literalOf(amount, prefersComma)
    if (!unitSizes.has(unit)) return cells.setNumber(index, literal, unit + (parts ?? '') + upTo)
    const rest = parts?.reduce((sum, [count, name]) => sum + count * sizeOf(name), 0) ?? 0
    if (!rest && sizeOf(unit) === 1) return cells.setNumber(index, literal, upTo)
    // Rounded, so that 1.1 kg is no more than 1100 g.
    cells.setSize(index, +(+literal * sizeOf(unit) + (amount.isNegative ? -rest : rest)).toPrecision(15), upTo)
  })
}
