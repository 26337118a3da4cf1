// Text stays text: each function here makes a string safe for one context of the HTML parser.
import { lowerCase } from '../view/names.js'
import { remembered } from './remembered.js'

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
/** Nothing ends <plaintext>. */
const TAG_NAME = /^(?!plaintext$)[a-z][^\s"'<>/=&\0]*$/i
const ATTRIBUTE_NAME = /^[^\s"'<>/=\0]+$/

function toEntity(character: string): string {
  return ENTITIES[character]!
}

export function escapeText(text: string): string {
  return IN_TEXT.test(text) ? text.replace(/[&<>\r\0]/g, toEntity) : text
}

const openingOf = remembered((name) => {
  if (!ATTRIBUTE_NAME.test(name)) throw TypeError(`elko: ${JSON.stringify(name)} is not a valid attribute name`)
  return ` ${name}="`
})

/** ` name="text"`, or nothing for no text. A trusted type is turned into its text. */
export function attribute(name: string, text: unknown): string {
  if (text == null) return ''
  const opening = openingOf(name)
  const value = `${text}`
  if (!value) return ` ${name}`
  return `${opening}${IN_ATTRIBUTE.test(value) ? value.replace(/[&<>"\r\0]/g, toEntity) : value}"`
}

/** Returns it in lower case. */
export function checkedTagName(tag: string): string {
  if (!TAG_NAME.test(tag)) throw TypeError(`elko: ${JSON.stringify(tag)} is not a valid tag name`)
  return lowerCase(tag)
}
