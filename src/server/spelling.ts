// Names in SVG and MathML are case-sensitive in the DOM, but the parser spells them its own way.
import { foreignContent, type Token } from 'parse5'
import { lowerCase } from '../view/names.js'
import { SVG } from '../view/namespaces.js'
import type { Attributes } from './attributes.js'

function parsedTag(tag: string, namespace: string): string {
  const name = lowerCase(tag)
  // Later than parse5's table.
  if (name === 'fedropshadow' && namespace === SVG) return 'feDropShadow'
  return (namespace === SVG && foreignContent.SVG_TAG_NAMES_ADJUSTMENT_MAP.get(name)) || name
}

function parsedAttribute(name: string, namespace: string): string {
  const token = { attrs: [{ name: lowerCase(name), value: '' }] } as Token.TagToken
  if (namespace === SVG) foreignContent.adjustTokenSVGAttrs(token)
  else foreignContent.adjustTokenMathMLAttrs(token)
  return token.attrs[0]!.name
}

/** Refuses a name that would be another one once it is parsed. */
export function checkSpelling(tag: string, namespace: string, attributes: Attributes): void {
  const check = (name: string, parsed: string): void => {
    if (name === parsed) return
    throw TypeError(`elko: letter case matters in <${tag}>, and the HTML parser would read "${name}" as "${parsed}"`)
  }
  check(tag, parsedTag(tag, namespace))
  for (const [name, text] of attributes) if (text != null) check(name, parsedAttribute(name, namespace))
}
