// Finds where declarations end, as CSS Syntax does. Whatever engines might read in two ways is refused.

/** Any of its letters may be escaped. */
const URL_NAME = /(?:\\?u|\\0{0,4}[57]5[ \t\n]?)(?:\\?r|\\0{0,4}[57]2[ \t\n]?)(?:\\?l|\\0{0,4}[46]c[ \t\n]?)\(/.source
const UNQUOTED_URL = URL_NAME + /[^"'()\\]*(?:\\[^][^"'()\\]*)*\)/.source
const STRING = /"[^"\\\n]*(?:\\[^][^"\\\n]*)*"|'[^'\\\n]*(?:\\[^][^'\\\n]*)*'/
const COMMENT = /\/\*(?:[^]*?\*\/)?/
/** A name or a number, whole, so that no `url(` is found inside one. With its bracket, if it is a function. */
const WORD = /(?:[-\w#@\0\x80-\uFFFF]|\\[\da-f]{1,6}[ \t\n]?|\\[^\n])+(?:\([ \t\n]*)?/
const TOKEN = /* @__PURE__ */ RegExp(`(${UNQUOTED_URL}|${STRING.source})|${COMMENT.source}|${WORD.source}|[^]`, 'gi')
const LEFT_OPEN = /^(["'\\]|\/\*)$/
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
    if (LEFT_OPEN.test(token)) break
    if (literal || token.startsWith('/*')) continue
    if (/(?<!\\)(\\\\)*\([ \t\n]*$/.test(token)) {
      if (MAYBE_URL.test(token) && !/["']/.test(text.charAt(end))) break
      closers.push(')')
    } else if (token === '[') {
      closers.push(']')
    } else if (token === '{') {
      // Anywhere but as the whole value of a custom property, a block may be taken for a rule that ends with it.
      if (!closers.length && !/^\s*--[-\w]*\s*:\s*$/.test(text.slice(start, index))) break
      closers.push('}')
    } else if (token === ')' || token === ']' || token === '}') {
      if (closers.pop() !== token) break
      if (token === '}' && !closers.length && !/^\s*;/.test(text.slice(end))) break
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
export function isOneValue(name: string, value: string): boolean {
  if (/^[-\w #%.,]*$/.test(value)) return true
  const css = `${name.startsWith('--') ? '--' : ''}a:${value}`
  const declarations = declarationsIn(css)
  return declarations.length === 1 && isWhole(css, declarations)
}

function nameOf(declaration: string): string {
  return declaration.split(':', 1)[0]!.trim()
}

/**
 * For a style that was put together from `strings` and values: drops the declarations that the strings do not name,
 * and those that a value has left open. A value that stands alone, as in `top: 0; ${more}`, is meant to bring its own.
 */
export function confineStyle(strings: readonly string[], css: string): string {
  const pattern = strings.join(HOLE)
  const named = declarationsIn(pattern)
  if (!isWhole(pattern, named) || named.some((each) => each.includes(HOLE) && !each.includes(':'))) return css
  const names = named.map(nameOf)
  const fixed = names.filter((name) => !name.includes(HOLE))
  const open = names.filter((name) => name.includes(HOLE)).map((name) => RegExp(`^${toPattern(name)}$`))

  let declarations = declarationsIn(css)
  if (!isWhole(css, declarations)) {
    const starts = RegExp(`;(?=\\s*(?:${names.filter(Boolean).map(toPattern).join('|')})\\s*:)`)
    declarations = css.split(starts).flatMap((piece) => declarationsIn(piece).slice(0, 1))
  }
  // A name with a value in it is good for one declaration.
  const takesOpen = (name: string): boolean => {
    const index = open.findIndex((each) => each.test(name))
    return index >= 0 && open.splice(index, 1).length > 0
  }
  return declarations.filter((each) => fixed.includes(nameOf(each)) || takesOpen(nameOf(each))).join(';')
}

function toPattern(name: string): string {
  return name.replace(/[^-\w]/g, (character) => (character === HOLE ? '[-\\w]*' : '[^]'))
}
