export interface Token {
  /** A `quasi` is the text of a template string from a backtick or `}` to a backtick or `${`. */
  _kind: 'word' | 'number' | 'string' | 'regExp' | 'quasi' | 'mark' | 'end'
  _text: string
  _start: number
  _onNewLine: boolean
  /** For an opening bracket, the index of the token that follows its partner. */
  _after?: number
}

export const STRING = /"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'/y
export const REG_EXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\/\w*/y
const GAP = /(?:\s|\/\*[^]*?\*\/|\/\/.*)*/y
const QUASI = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y
const PATTERNS = [
  ['word', /[\p{ID_Start}$_][\p{ID_Continue}$]*/uy],
  ['number', /0[box][\da-f_]+n?|\d[\d_]*n|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?/iy],
  ['string', STRING],
  ['mark', /\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==?|(?:>>>?|<<|\*\*|&&|\|\||\?\?|[-+*/%&|^<>])=?|[()[\]{}.,;:?~!=@]/y],
] as const

export function syntaxError(message: string, position: number): SyntaxError {
  return Object.assign(SyntaxError(message), { position })
}

/** Whether a slash that follows the text `previous` opens a regular expression, and does not divide. */
export function startsRegExp(previous = ''): boolean {
  const end = previous.slice(-12)
  return (
    !/(?:[\p{ID_Continue}$)\]"'`]|\d\.|\+\+|--|.\/)$/u.test(end) ||
    /(?:^|[^\w$.])(?:return|typeof|in|of|instanceof|case|else|void|throw)$/.test(end)
  )
}

export function tokenize(text: string, position: number, end: number): Token[] {
  const source = text.slice(0, end)
  const tokens: Token[] = []
  const open: Token[] = []
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position
    return pattern.exec(source)?.[0]
  }

  for (;;) {
    const gap = match(GAP)!
    position += gap.length
    const token: Token = { _kind: 'end', _text: '', _start: position, _onNewLine: gap.includes('\n') }
    const character = source[position]
    const previous = tokens.at(-1)
    tokens.push(token)
    if (!character) return tokens

    const candidates =
      character === '`' || (character === '}' && open.at(-1)?._kind === 'quasi') ? ([['quasi', QUASI]] as const)
      : character === '/' && startsRegExp(previous?._text) ? ([['regExp', REG_EXP]] as const)
      : PATTERNS
    for (const [kind, pattern] of candidates) {
      token._kind = kind
      if ((token._text = match(pattern) ?? '')) break
    }
    if (!token._text) throw syntaxError(`Invalid or unexpected token '${character}'`, position)
    position += token._text.length

    if (')]}'.includes(character) && open.length) open.pop()!._after = tokens.length
    if (token._kind === 'quasi' ? token._text.endsWith('{') : '([{'.includes(character)) open.push(token)
  }
}
