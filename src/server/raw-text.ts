// Scripts and style sheets have no entities. Their text is written as it is, but for what would end the element, or
// one around it. That gets an escape of the text's own language, which means the same there.

const JS_OR_JSON = /^$|script|json|module|importmap|speculationrules|babel/i
const SCRIPT_TOKENS = /<!(?=--)|-->|<script(?=[\t\n\f\r />])/gi

function endTags(tags: readonly string[]): RegExp {
  return RegExp(`</(?=(?:${tags.join('|')})[\\t\\n\\f\\r />])(.)`, 'gi')
}

/** After `<!--` and `<script>`, and until `-->`, the parser does not take `</script>` for the end. */
function swallowsEndTag(code: string): boolean {
  let [isInComment, isSwallowing] = [false, false]
  for (const [token] of code.matchAll(SCRIPT_TOKENS)) {
    if (token === '-->') isInComment = isSwallowing = false
    else if (token === '<!') isInComment = true
    else isSwallowing ||= isInComment
  }
  return isSwallowing
}

/** It is valid in a name, a string, a pattern and JSON alike. */
function escapeLetter(letter: string): string {
  return `\\u00${letter.charCodeAt(0).toString(16)}`
}

function refuse(tag: string, what: string): never {
  throw TypeError(`elko: the text of <${tag}> holds ${what}, which HTML has no way to write there`)
}

/** For a language that has no escapes. `around` names the enclosing elements that the parser reads as text. */
export function verbatim(tag: string, text: string, around: readonly string[]): string {
  const found = endTags([tag, ...around]).exec(text)
  return found ? refuse(tag, JSON.stringify(/<\/\w+/.exec(text.slice(found.index))![0])) : text
}

export function escapeScript(code: string, type: string, around: readonly string[]): string {
  if (!JS_OR_JSON.test(type.trim())) {
    return swallowsEndTag(code) ? refuse('script', '"<!--" and then "<script"') : verbatim('script', code, around)
  }
  code = code.replace(endTags(['script', ...around]), (_, letter: string) => `</${escapeLetter(letter)}`)
  if (!swallowsEndTag(code)) return code
  return code.replace(/<(s)(?=cript[\t\n\f\r />])/gi, (_, letter: string) => `<${escapeLetter(letter)}`)
}

/** With `isInSelect` nothing in it may look like a tag, because an older parser ignores <style> there. */
export function escapeStyle(css: string, around: readonly string[], isInSelect?: boolean): string {
  if (isInSelect) return css.replace(/<(?=[a-z/!?])/gi, '\\3c ')
  return css.replace(endTags(['style', ...around]), '<\\/$1')
}
