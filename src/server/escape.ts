// Text stays text: each function here makes a string safe for one context of the HTML parser.
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  // The parser would turn a carriage return into a line feed, and drop a null.
  '\r': '&#13;',
  '\0': '\uFFFD',
}
const IN_TEXT = /[&<>\r\0]/
const IN_ATTRIBUTE = /[&<>"\r\0]/
const TAG_NAME = /^[a-z][^\s"'<>/=&\0]*$/i
const ATTRIBUTE_NAME = /^[^\s"'<>/=\0]+$/

function toEntity(character: string): string {
  return ENTITIES[character]!
}

export function escapeText(text: string): string {
  return IN_TEXT.test(text) ? text.replace(/[&<>\r\0]/g, toEntity) : text
}

/** ` name="text"`, or nothing for no text. A trusted type is turned into its text. */
export function attribute(name: string, text: unknown): string {
  if (text == null) return ''
  if (!ATTRIBUTE_NAME.test(name)) throw TypeError(`elko: ${JSON.stringify(name)} is not a valid attribute name`)
  const value = `${text}`
  if (!value) return ` ${name}`
  return ` ${name}="${IN_ATTRIBUTE.test(value) ? value.replace(/[&<>"\r\0]/g, toEntity) : value}"`
}

export function checkTagName(tag: string): void {
  // Nothing ends <plaintext>.
  if (!TAG_NAME.test(tag) || tag.toLowerCase() === 'plaintext') {
    throw TypeError(`elko: ${JSON.stringify(tag)} is not a valid tag name`)
  }
}

// These two have no entities, so they use their own languages' escapes. They hide every end tag, not only their
// own, because the element may be inside a <noscript>.

export function escapeStyle(css: string): string {
  return css.replaceAll('</', '<\\/')
}

export function escapeScript(code: string): string {
  return code.replace(/<(?=\/[a-z]|!--|script)/gi, '\\u003C')
}
