// "3/4" may be a fraction, a day or a score. It is a fraction in a column where all such cells are ones of measure.

const FRACTION = /^(-?)(?:(\d+)[ -])?(\d+)[/⁄](\d+)(?![\d/])/
/** Inches and cups are cut into these. */
const DENOMINATORS = new Set([2, 3, 4, 8, 16, 32, 64])

/** Keeps "1½" from becoming "11⁄2" when it is normalised. */
export function spaceFraction(text: string): string {
  return text.replace(/(?<=\d)(?=[¼-¾⅐-⅞])/, ' ')
}

/** Whether it has a slash between numbers that are not likely to be a fraction. */
export function hasOtherSlash(text: string): boolean {
  const [, , , above, below] = text.includes('/') && FRACTION.exec(text) || []
  return !!below && !(+above < +below && DENOMINATORS.has(+below))
}

/** With an exponent in place of the fraction, since a decimal mark would sway how the column's others are read. */
export function withoutFraction(text: string): string {
  return text.replace(FRACTION, (_, sign: string, whole = '0', above: string, below: string) =>
    `${sign}${Math.round((+whole + +above / +below) * 1e6)}e-6`)
}
