import { syntaxError, type Token, tokenize } from './tokens.js'

/** How deep expressions and statements may nest. Each link of a chain such as `a.b().c` counts as a level. */
const MAX_DEPTH = 256

const RESERVED = new RegExp(
  '^(?:break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|export|extends|false|finally|for|' +
    'function|if|import|in|instanceof|new|null|return|super|switch|this|throw|true|try|typeof|var|void|while|with)$',
)

/** Walks through the tokens of one expression. */
export class TokenReader {
  _source: string
  _tokens: Token[]
  _index = 0
  _depth = 0

  constructor(source: string, start: number, end: number) {
    this._source = source
    this._tokens = tokenize(source, start, end)
  }

  _peek(ahead = 0): Token {
    return this._tokens[this._index + ahead] ?? this._tokens.at(-1)!
  }

  _is(text: string, ahead = 0): boolean {
    return this._peek(ahead)._text === text
  }

  /** Whether the bracket that opens here is followed, once it has closed, by `text`. */
  _closesBefore(text: string): boolean {
    return this._tokens[this._peek()._after!]?._text === text
  }

  _take(): Token {
    if (this._peek()._kind === 'end') this._fail()
    return this._tokens[this._index++]!
  }

  _eat(text: string): boolean {
    return this._is(text) && !!this._take()
  }

  _expect(text: string): void {
    if (!this._eat(text)) this._fail()
  }

  _name(): string {
    const { _kind: kind, _text: text } = this._peek()
    if (kind !== 'word' || RESERVED.test(text)) this._fail()
    return this._take()._text
  }

  /** Reads items, with commas between them, up to and including `closer`. */
  _list<T>(closer: string, item: () => T): T[] {
    const items: T[] = []
    while (!this._eat(closer)) {
      items.push(item())
      if (!this._is(closer)) this._expect(',')
    }
    return items
  }

  _descend(): void {
    if (++this._depth > MAX_DEPTH) this._fail(`Nested more than ${MAX_DEPTH} levels deep`)
  }

  _nested<T>(read: () => T): T {
    const depth = this._depth
    this._descend()
    const result = read()
    this._depth = depth
    return result
  }

  _fail(message?: string): never {
    const { _text: text, _start: start } = this._peek()
    throw syntaxError(message ?? (text ? `Unexpected token '${text}'` : 'Unexpected end of the expression'), start)
  }
}
