import type { Owner } from '../reactive/kernel/owner.js'
import { attributeText, isStateProperty, resolve } from '../view/attributes.js'
import type { Props, View } from '../view/description.js'
import { addAttribute, type Attributes, serialize, stateOf } from './attributes.js'
import { escapeScript, escapeStyle, escapeText } from './escape.js'
import { checkParagraph, paragraphInside } from './paragraph.js'
import type { Position } from './position.js'
import { textContent } from './text-content.js'
import type { Writer } from './writer.js'

export const VOID_TAGS = new Set('area base br col embed hr img input link meta source track wbr'.split(' '))
const TEXT_ONLY = new Set(['script', 'style', 'textarea', 'title'])

function toText(value: unknown): string | undefined {
  return value == null || value === false ? undefined : String(value)
}

/** What a browser sets as properties has to be markup here, so that a page without scripts shows it. */
function addState(attributes: Attributes, tag: string, props: Props): void {
  for (const name of ['checked', 'selected', 'muted', 'open']) {
    if (stateOf(props, name)) attributes.set(name, '')
  }
  if (tag !== 'input') return
  const value = stateOf(props, 'value')
  const text = toText(value ?? resolve(props.defaultValue))
  if (text !== undefined) attributes.set('value', attributeText('value', text))
  const group = resolve(props['bind:group'])
  const isChosen = 'bind:group' in props && (Array.isArray(group) ? group.includes(value) : group === value)
  if (isChosen || resolve(props.defaultChecked)) attributes.set('checked', '')
}

function escapeContent(tag: string, text: string, at: Position): string {
  // An older parser ignores <style> inside <select>, and would read the text as markup.
  if (at._select || tag === 'title') return escapeText(text)
  if (tag === 'textarea') return (text[0] === '\n' ? '\n' : '') + escapeText(text)
  return tag === 'style' ? escapeStyle(text) : escapeScript(text)
}

/** Writes any element but one of ours. */
export function writeTag(writer: Writer, tag: string, namespace: string | undefined, props: Props, owner: Owner): void {
  const { _output: output, _at: at } = writer
  const name = namespace ? '' : at._render._tags.get(tag)!
  const isCustom = tag.includes('-')
  const attributes: Attributes = new Map()
  let children = props.children as View
  let hasState = false
  checkParagraph(name, at)
  for (const key in props) {
    if (key === 'children') continue
    if (!isCustom && (isStateProperty(name, key) || (key[4] === ':' && /^(bind|prop)/.test(key)))) hasState = true
    else addAttribute(attributes, key, props[key], isCustom)
  }
  if (hasState) addState(attributes, name, props)
  if (hasState && (name === 'textarea' || name === 'output')) {
    children = toText(stateOf(props, 'value') ?? resolve(props.defaultValue)) ?? children
  }
  if (name === 'option' && at._select?._values) {
    const value = attributes.get('value') ?? textContent(children, owner).trim().replace(/\s+/g, ' ')
    attributes.set('selected', at._select._values.includes(value) ? '' : null)
  }

  output._text += `<${tag}${serialize(attributes)}>`
  if (VOID_TAGS.has(name)) return
  const markup = hasState && attributeText('innerHTML', resolve(props['prop:innerHTML']))
  if (markup) {
    output._text += markup
  } else if (TEXT_ONLY.has(name)) {
    output._text += escapeContent(name, textContent(children, owner), at)
  } else if (children != null) {
    const inside = { ...at, _namespace: namespace, _parentTag: tag, _paragraph: paragraphInside(name || tag, at) }
    if (name === 'select') {
      const value = stateOf(props, 'value')
      inside._select = { _values: value == null ? undefined : [value].flat().map(String) }
    }
    const inner = writer._to(output, inside)
    if (name === 'pre' || name === 'listing') inner._preStart = output._size()
    inner._walk(children, owner)
  }
  output._text += `</${tag}>`
}
