// Finds where declarations end, as CSS Syntax does. Whatever engines might read in two ways is refused.

/** Any of its letters may be escaped. */
const URL_NAME = /(?:\\?u|\\0{0,4}[57]5[ \t\n]?)(?:\\?r|\\0{0,4}[57]2[ \t\n]?)(?:\\?l|\\0{0,4}[46]c[ \t\n]?)\(/.source
const UNQUOTED_URL = URL_NAME + /[^"'()\\]*(?:\\[^][^"'()\\]*)*\)/.source
const STRING = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/
const COMMENT = /\/\*(?:[^]*?\*\/)?/
/** A name or a number, whole, so that no `url(` is found inside one. With its bracket, if it is a function. */
const WORD = /(?:[-\w#@\0\x80-\uFFFF]|\\[\da-f]{1,6}[ \t\n]?|\\[^\n])+(?:\([ \t\n]*)?/
const TOKEN = /* @__PURE__ */ RegExp(`(${UNQUOTED_URL}|${STRING.source})|${COMMENT.source}|${WORD.source}|[^]`, 'gi')
/** Left open, or able to start a rule. */
const STRAY = /^(["'\\{}]|\/\*)$/
/** Unless a string follows, the argument of such a function may be read by the rules for an address. */
const MAYBE_URL = /* @__PURE__ */ RegExp(`${URL_NAME}[ \\t\\n]*$`, 'i')
const HOLE = '\0'

/** The declarations in `css`, up to the first that is not certain to end at its semicolon. */
function declarationsIn(css: string): string[] {
  const text = `${css};`.replace(/\r\n?|\f/g, '\n')
  const [found, closers]: [string[], string[]] = [[], []]
  let start = 0
  for (const { 0: token, 1: literal, index } of text.matchAll(TOKEN)) {
    const end = index + token.length
    if (STRAY.test(token)) break
    if (literal || token.startsWith('/*')) continue
    if (/(?<!\\)(\\\\)*\([ \t\n]*$/.test(token)) {
      if (MAYBE_URL.test(token) && !/["']/.test(text.charAt(end))) break
      closers.push(')')
    } else if (token === '[') {
      closers.push(']')
    } else if (token === ')' || token === ']') {
      if (closers.pop() !== token) break
    } else if (token === ';' && !closers.length) {
      found.push(text.slice(start, index))
      start = end
    }
  }
  return found
}

function isWhole(css: string, declarations: string[]): boolean {
  return declarations.join(';').length === css.replaceAll('\r\n', '\n').length
}

/** Whether `value` stays within one declaration. A browser refuses one that does not, and so must markup. */
export function isOneValue(value: string): boolean {
  if (/^[-\w #%.,]*$/.test(value)) return true
  const declarations = declarationsIn(value)
  return declarations.length === 1 && isWhole(value, declarations)
}

function nameOf(declaration: string): string {
  return declaration.split(':', 1)[0]!.trim()
}

/**
 * For a style that was put together from `strings` and values: drops the declarations that the strings do not name.
 * A value that stands where a name would, as in `top: 0; ${more}`, is meant to bring its own.
 */
export function confineStyle(strings: readonly string[], css: string): string {
  const pattern = strings.join(HOLE)
  const named = declarationsIn(pattern)
  const names = named.map(nameOf)
  if (!isWhole(pattern, named) || names.some((name) => name.includes(HOLE))) return css
  return declarationsIn(css).filter((declaration) => names.includes(nameOf(declaration))).join(';')
}
