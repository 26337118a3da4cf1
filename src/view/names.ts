// The parser ignores the letter case of names. The DOM does so only for HTML, so both sides start from these.

/** How the SVG tags that have a capital begin. */
const SVG_CAMEL_CASE = /^(animate|clip|fe|foreign|linear|radial|textP)/

/** Only A to Z, as in the parser. */
export function lowerCase(name: string): string {
  return name.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
}

export function tagName(tag: string): string {
  return tag === tag.toLowerCase() || SVG_CAMEL_CASE.test(tag) ? tag : lowerCase(tag)
}

/** `bind$value` is `bind:value`, for the compilers that refuse a colon. No attribute of HTML or SVG has that sign. */
const COLON_FREE = /^(bind|on|prop|attr)\$(?=.)/

export function withColon(name: string): string {
  return name.replace(COLON_FREE, '$1:')
}

export function withColons(props: Record<string, unknown>): Record<string, unknown> {
  for (const name in props) {
    if (!name.includes('$') || !COLON_FREE.test(name)) continue
    const keyOf = (key: string | symbol): string | symbol => (typeof key === 'string' ? withColon(key) : key)
    return Object.fromEntries(Reflect.ownKeys(props).map((key) => [keyOf(key), props[key as string]]))
  }
  return props
}

/** An SVG attribute such as `viewBox` keeps its case. None starts with a capital. */
export function attributeName(name: string): string {
  return /^([A-Z]|tabI)/.test(name) ? lowerCase(name) : name
}

/** Where scripts run, the content of these is not shown, and the parser keeps its markup as text. */
export function holdsSource(tag: string): boolean {
  return tag === 'noscript' || tag === 'iframe' || tag === 'noembed' || tag === 'noframes'
}

export function isCustomTag(tag: string): boolean {
  return tag.includes('-')
}

/** What follows `bind:`, `prop:`, `attr:` or `on:`. */
export function withoutPrefix(name: string): string {
  return name.slice(name.indexOf(':') + 1)
}
