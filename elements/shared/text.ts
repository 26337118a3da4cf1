/** Takes pairs of what is typed and the characters that it stands for. */
function respelling(pairs: Record<string, string>): (text: string) => string {
  const typed = new Map(Object.entries(pairs).flatMap(([keys, set]) => [...set].map((one) => [one, keys] as const)))
  const any = RegExp(`[${[...typed.keys()].join('')}]`, 'g')
  return (text) => text.replace(any, (character) => typed.get(character)!)
}

const BEYOND_ASCII = /[^\0-\x7f]/
const DIGIT = /\p{Nd}/u
/** The accents of Latin, Greek and Cyrillic, and the vowel marks that Hebrew and Arabic are typed without. */
const MARKS = /[\u0300-\u036f]|[\u0591-\u05c7](?<=\p{Mn})|[\u064b-\u065f\u0670]|\u0640/gu
/** What may stand between two digits of one number. */
const GROUPING = String.raw`(?:[,.' ](?=\d{3}(?!\d)|\d\d,\d))?`
/** A longer one was pasted, with its marks. */
const LONGEST_WORD = 50

const plainSigns = /* @__PURE__ */ respelling({
  "'": '‘’‚‛′‹›´ʹʻʼʾʿ׳',
  '"': '“”„‟″«»ʺ״',
  '-': '‐‑‒–—―−⁃﹘﹣־',
  '.': '٫',
  ',': '٬',
  '%': '٪',
  ' ': '\u00a0\u2002\u2003\u2007\u2008\u2009\u200a\u202f\u3000',
})

/** What Unicode does not take apart. */
const plainLetters = /* @__PURE__ */ respelling({
  ss: 'ß', ae: 'æ', oe: 'œ', th: 'þ', b: 'ɓ', d: 'đðɗɖ', e: 'əǝɛ', f: 'ƒ', h: 'ħ', i: 'ıɨ', k: 'ƙ', l: 'ł', n: 'ŋ',
  o: 'øɔ', t: 'ŧ', σ: 'ς', ي: 'یى', ك: 'ک', x: '×', '/': '⁄∕', '.': '·', '(c)': '©', '(r)': '®', '<=': '≤', '>=': '≥',
  '+/-': '±', '->': '→', '<-': '←',
})

/** The other way in which these are typed on a keyboard that lacks them. */
const spelledOut = /* @__PURE__ */ respelling({
  ae: 'äÄ', oe: 'öÖøØ', ue: 'üÜ', aa: 'åÅ', dj: 'đĐ', a: 'əƏ', '--': '–', '---': '—', '': 'ʻʼʾʿ·', u: 'µ',
})

/** Unicode keeps each script's digits together, from zero to nine. */
function valueOfDigit(digit: string): string {
  const code = digit.codePointAt(0)!
  let zero = code
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--
  return `${(code - zero) % 10}`
}

/** With a keyboard's digits, quotes, dashes and spaces, and without what cannot be seen, such as a soft hyphen. */
export function asTyped(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text
  return plainSigns(text).normalize('NFKC').replace(/\p{DI}/gu, '').replace(/(?![0-9])\p{Nd}/gu, valueOfDigit)
}

/** Text as it is compared in a search: as it is typed, and without case or accents. */
export function fold(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase()
  const bare = asTyped(text).normalize('NFD').replace(MARKS, '').toLowerCase()
  return BEYOND_ASCII.test(bare) ? plainLetters(bare.normalize()) : bare
}

/** Folded text for a `matcher`, in each spelling that should find it: "Müller" has "muller" and "mueller". */
export function searchable(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase()
  const composed = text.normalize()
  const other = spelledOut(composed)
  if (other === composed) return fold(text)
  // A long dash is typed as two hyphens or as three.
  return fold(`${text}\n${other}${text.includes('—') ? `\n${other.replaceAll('---', '--')}` : ''}`)
}

/** Finds a word with the marks that nobody types in a search: "o'brien" for "obrien", and "1,200" for "1200". */
function withMarks(word: string): RegExp | undefined {
  if (word.length > LONGEST_WORD) return undefined
  const literal = word.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
  const source = literal
    .replace(/(?<=\p{L})(?=\p{L})/gu, "'?")
    .replace(/\d{4,}/g, (digits) => [...digits].join(GROUPING))
  return source === literal ? undefined : RegExp(source)
}

/** A test of whether folded text holds every word of `query`. */
export function matcher(query: string): (folded: string) => boolean {
  const words = fold(query).split(/\s+/).map((word) => ({ word, marked: withMarks(word) }))
  return (folded) => words.every(({ word, marked }) => marked ? marked.test(folded) : folded.includes(word))
}

export function withCount(label: string, count: number): string {
  return label.replaceAll('{count}', `${count}`)
}
