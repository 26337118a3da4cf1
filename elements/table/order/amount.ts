// One number as a person writes it. What its points, commas and units mean is for its column to say.

export interface Amount {
  isNegative: boolean
  isMoney: boolean
  /** With their points, commas and spaces. */
  digits: string
  /** As in a literal, or empty. */
  exponent: string
  /** Whether the digits can be read with each as the decimal mark. At least one is true. */
  fitsPoint: boolean
  fitsComma: boolean
  unit: string
  /** What follows the first unit, as "30m" does in "1h 30m". */
  parts: [count: number, unit: string][] | undefined
  /** Where it ends, if it starts a range, and else empty. */
  upTo: string
}

const CURRENCY = String.raw`(?:[A-Z]{2}|[ACRS])?\p{Sc}|[A-Z]{3}|[Kk]r\.?|Rs\.?|S?Fr\.?|R[Mp]?|zł|Kč|Ft|S/\.?|[円元원]`
const AMOUNT = RegExp(
  String.raw`^(?:[<>~≈≤≥±]=? ?)?([-+(▲▼↑↓]?) ?(${CURRENCY})? ?([-+(]?) ?` +
  String.raw`(\d(?:[\d.,' _]*\d)?|[.,]\d+)(?:(?:[eE]| ?[×x] ?10\^)([-+]?\d+))?(.*)$`,
  'u',
)
const LAST_CURRENCY = RegExp(String.raw`(?:^| |(?=[\p{Sc}円元원]))(${CURRENCY})(?=$|/)`, 'u')
/** Groups of three, or the Indian way, in twos before the last three. */
const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}(?:[,' _]\d{3})+|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.\d+(?: \d+)*)?$/
const WITH_COMMA = /^(?:\d*|[1-9]\d{0,2}(?:[.' _]\d{3})+)(?:,\d+(?: \d+)*)?$/
/** No digit, but for a square or a cube. */
const UNIT = /^(?!-)\D*(?:(?<=m|ft)[23])?$/
const SEVERAL_UNITS = /^(\p{L}+)((?:,? ?\d+ ?\p{L}+)+)$/u
const RANGE = /^(.{0,20}?\d[^\d-]{0,12}?)(?: ?- ?| to )(\D{0,4}\d.{0,30})$/

let codes: Set<string> | undefined

/** Three capitals are as likely to start a part number. */
function isCurrency(text: string): boolean {
  if (!/^[A-Z]{3}$/.test(text)) return true
  codes ??= new Set(Intl.supportedValuesOf('currency'))
  return codes.has(text)
}

/** Reads what follows the digits into `amount`. Returns whether that can follow a number. */
function readEnding(amount: Amount, ending: string): boolean {
  // In "12,-" the dash stands for no cents, and in "12-" for a debit.
  if (/^[.,]-/.test(ending)) amount.isMoney = true
  let unit = ending.replace(/^[.,]-*/, '').trim()
  if (/^-(?: |$)|-$/.test(unit)) amount.isNegative = true
  unit = unit.replace(/^-(?: |$)| ?-$/, '')
  const currency = LAST_CURRENCY.exec(unit)
  if (currency && isCurrency(currency[1])) {
    amount.isMoney = true
    unit = unit.replace(LAST_CURRENCY, '')
  }
  amount.unit = unit
  if (UNIT.test(unit)) return true
  const several = SEVERAL_UNITS.exec(unit)
  if (!several) return false
  amount.unit = several[1]
  amount.parts = [...several[2].matchAll(/(\d+) ?(\p{L}+)/gu)].map(([, count, name]) => [+count, name])
  return true
}

function singleAmountOf(text: string): Amount | undefined {
  const match = AMOUNT.exec(text)
  if (!match) return undefined
  const [, outerSign, currency, innerSign, digits, exponent, ending] = match
  const signs = outerSign + innerSign
  const amount: Amount = {
    isNegative: /[-(▼↓]/.test(signs),
    isMoney: !!currency,
    digits,
    exponent: exponent ? `e${exponent}` : '',
    fitsPoint: WITH_POINT.test(digits),
    fitsComma: WITH_COMMA.test(digits),
    unit: '',
    parts: undefined,
    upTo: '',
  }
  const isBracketed = signs.includes('(')
  const isNumber =
    (amount.fitsPoint || amount.fitsComma) &&
    (!currency || isCurrency(currency)) &&
    (!isBracketed || ending.includes(')')) &&
    (!ending || readEnding(amount, isBracketed ? ending.replace(')', '') : ending))
  return isNumber ? amount : undefined
}

/** A range is as large as its start. */
function startOfRange(text: string): Amount | undefined {
  const [, from, upTo] = RANGE.exec(text) ?? []
  if (!upTo) return undefined
  const [start, end] = [singleAmountOf(from), singleAmountOf(upTo)]
  if (!start || !end) return undefined
  // The unit of "$50-80k" is that of both ends, and the unit of "$900-1.2k" is not.
  const sharesUnit = !start.unit && +literalOf(start, false) <= +literalOf(end, false)
  return { ...start, upTo, isMoney: start.isMoney || end.isMoney, unit: sharesUnit ? end.unit : start.unit }
}

export function amountOf(text: string): Amount | undefined {
  return singleAmountOf(text) ?? startOfRange(text)
}

/** The amount as JavaScript writes it, without its unit. */
export function literalOf(amount: Amount, prefersComma: boolean): string {
  const { digits, fitsPoint, fitsComma } = amount
  const hasComma = fitsComma && (prefersComma || !fitsPoint)
  const plain = hasComma ? digits.replace(/[^\d,]/g, '').replace(',', '.') : digits.replace(/[^\d.]/g, '')
  return (amount.isNegative ? '-' : '') + plain + amount.exponent
}
