// What a browser sets as properties has to be markup here, so that a page without scripts shows it.
import type { Owner } from '../reactive/kernel/owner.js'
import { attributeText, resolve, resolveAttribute } from '../view/attributes.js'
import type { Props, View } from '../view/description.js'
import { NOT_GIVEN, optionAttribute, standsFor } from '../view/options.js'
import { type Attributes, Fixed } from './attributes.js'
import { textContent } from './text-content.js'

/** The properties that only stand for an attribute, and the tags that have them. */
const REFLECTED = new Map(
  Object.entries({
    'id title lang dir className slot hidden inert tabIndex': /./,
    href: /^(a|area)$/,
    'src alt': /^img$/,
    htmlFor: /^label$/,
    name: /^(button|details|fieldset|input|output|select|textarea)$/,
    type: /^(button|input)$/,
    disabled: /^(button|fieldset|input|optgroup|option|select|textarea)$/,
    'placeholder readOnly': /^(input|textarea)$/,
    required: /^(input|select|textarea)$/,
    multiple: /^(input|select)$/,
    value: /^(button|data|meter|option|progress)$/,
    open: /^(details|dialog)$/,
  }).flatMap(([names, tags]) => names.split(' ').map((name) => [`prop:${name}`, tags])),
)
const IS_FLAG = /^(hidden|inert|disabled|readOnly|required|multiple|open)$/
const ATTRIBUTE_OF: Record<string, string> = { className: 'class', htmlFor: 'for' }

/** The options of a select that are still to be chosen. */
export interface Choice {
  _values: unknown[] | undefined
  _isMultiple: boolean
  /** How many options are to come before the one that `selectedIndex` names. */
  _countdown: number | undefined
}

function toText(value: unknown): string {
  return value == null || value === false ? '' : String(value)
}

function has(props: Props, name: string): boolean {
  return `bind:${name}` in props || `prop:${name}` in props || name in props
}

/** The value of a property, however the view gives it. */
function stateOf(props: Props, name: string): unknown {
  return resolveAttribute(props[`bind:${name}`] ?? props[`prop:${name}`] ?? props[name])
}

/** Adds the attribute that a `prop:` comes to, if it is known to come to one. */
export function addReflected(attributes: Attributes, tag: string, key: string, source: unknown): void {
  if (!REFLECTED.get(key)?.test(tag)) return
  const [name, value] = [key.slice('prop:'.length), resolve(source)]
  const attribute = ATTRIBUTE_OF[name] ?? name.toLowerCase()
  const isFlag = IS_FLAG.test(name) && value !== 'until-found'
  attributes.set(attribute, attributeText(attribute, isFlag ? !!value : String(value ?? '')))
}

export function addState(attributes: Attributes, tag: string, props: Props): void {
  for (const name of ['checked', 'selected', 'muted', 'open']) {
    if (stateOf(props, name)) attributes.set(name, '')
  }
  if (tag !== 'input') return
  const value = stateOf(props, 'value')
  const shown = value ?? stateOf(props, 'defaultValue')
  if (shown != null && shown !== false) attributes.set('value', toText(shown))
  const group = resolve(props['bind:group'])
  const own = value ?? attributes.get('value')
  const isChosen = 'bind:group' in props && (Array.isArray(group) ? group.includes(own) : group === own)
  if (isChosen || stateOf(props, 'defaultChecked')) attributes.set('checked', '')
}

/** The content that a property gives the element, in place of its children. */
export function contentOf(tag: string, props: Props): View {
  const isControl = tag === 'textarea' || tag === 'output'
  if (isControl && has(props, 'value')) return toText(stateOf(props, 'value'))
  if (isControl && has(props, 'defaultValue')) return toText(stateOf(props, 'defaultValue'))
  const text = stateOf(props, 'textContent')
  return text == null ? (props.children as View) : [String(text), props.children as View]
}

export function choiceOf(props: Props, attributes: Attributes): Choice | undefined {
  const isMultiple = attributes.get('multiple') != null
  const index = stateOf(props, 'selectedIndex')
  if (!has(props, 'value')) {
    return index == null ? undefined : { _values: undefined, _isMultiple: false, _countdown: Number(index) }
  }
  const value = stateOf(props, 'value')
  const values = isMultiple ? [value ?? []].flat() : [value]
  return { _values: values, _isMultiple: isMultiple, _countdown: undefined }
}

/** An option's value as the view gave it, and its props with that value as an attribute can hold it. */
export function readOption(props: Props): [given: unknown, props: Props] {
  const key = ['value', 'prop:value', 'attr:value'].find((each) => each in props)
  if (!key || props[key] instanceof Fixed) return [NOT_GIVEN, props]
  const { [key]: source, ...others } = props
  const given = resolveAttribute(source)
  return [given, optionAttribute(given) === given ? props : others]
}

/** Whether the select chooses this option. Of several with one value it takes the first; the parser would take the last. */
export function isChosen(choice: Choice, given: unknown, attributes: Attributes, children: View, owner: Owner): boolean {
  if (!choice._values) return choice._countdown!-- === 0
  // Only ASCII white space is collapsed.
  const value =
    attributes.get('value') ??
    textContent(children, owner)
      .replace(/[ \t\n\f\r]+/g, ' ')
      .replace(/^ | $/g, '')
  const isMatch = choice._values.some((each) => standsFor(each, given, value))
  if (isMatch && !choice._isMultiple) choice._values = []
  return isMatch
}
