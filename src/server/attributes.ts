// The server's counterpart of dom/props.ts.
import { isObservable } from '../reactive/observable.js'
import {
  type AttributeText, attributeText, classText, GLOBAL_ATTRIBUTE, isObject, isSingledOut, isStateProperty,
  resolveAttribute, styleDeclarations,
} from '../view/attributes.js'
import { isOneValue } from '../view/css-syntax.js'
import { attributeName, lowerCase } from '../view/names.js'
import { attribute } from './escape.js'
import { remembered } from './remembered.js'

export type Attributes = Map<string, AttributeText>

export const NO_ATTRIBUTES: ReadonlyMap<string, AttributeText> = new Map()

/** Text that the author wrote in a template's own markup, and so needs no check. */
export class Fixed {
  readonly _text: string

  constructor(text: string) {
    this._text = text
  }
}

function styleText(source: unknown): string {
  const style = resolveAttribute(source)
  if (!isObject(style)) return typeof style === 'string' ? style : ''
  return [...styleDeclarations(style)]
    .filter(([name, value]) => /^[-\w\x80-\uFFFF]+$/.test(name) && isOneValue(name, value))
    .map(([name, value]) => `${name}: ${value};`)
    .join(' ')
}

/** From a rule, for a value that is not for an attribute at all. Unlike null, it leaves an earlier one standing. */
const OMITTED = Symbol()

/** What the JSX attributes of one name come to, on one kind of element. */
export interface AttributeRule {
  /** As markup has it. */
  _name: string
  _isSingledOut: boolean
  /** On an ordinary element it is not state, and no other name that stands alone writes the same attribute. */
  _standsAlone: boolean
  /** Returns the value to write, or `OMITTED`. */
  _read(source: unknown): unknown
}

/** Whether `name` sets a property of a built-in element. */
export function isState(tag: string, name: string): boolean {
  return isStateProperty(tag, name) || /^(bind|prop):/.test(name)
}

function readListener(source: unknown): unknown {
  return source && typeof source !== 'function' ? `${source}` : OMITTED
}

function readOnCustom(name: string, source: unknown): unknown {
  // A plain function may be a property's value, and is then not ours to call.
  if (typeof source === 'function' && !isObservable(source) && !isGlobalAttribute(name)) return OMITTED
  const value = resolveAttribute(source)
  return isObject(value) ? OMITTED : value
}

function readerOf(name: string, isCustom: boolean): AttributeRule['_read'] {
  if (name === 'class') return (source) => classText(source) || null
  if (name === 'style') return (source) => styleText(source) || null
  if (name.startsWith('attr:')) return resolveAttribute
  if (/^(children$|ref$|prop:|bind:)/.test(name) || (name === 'key' && !isCustom)) return () => OMITTED
  if (!isCustom) return name.startsWith('on') ? readListener : resolveAttribute
  if (/^on[A-Z:]/.test(name)) return readListener
  // Such as `online`, for which only the value tells.
  return (source) => (name.startsWith('on') && typeof source === 'function' ? OMITTED : readOnCustom(name, source))
}

function rulesFor(isCustom: boolean, spell: (name: string) => string): (name: string) => AttributeRule {
  return remembered((name) => {
    // Of two names that differ only in case a browser keeps the last, and the parser the first.
    const written = spell(name.replace(/^attr:/, ''))
    return {
      _name: written,
      _isSingledOut: isSingledOut(written),
      // A listener writes nothing, however it is spelled.
      _standsAlone: (written === name || name.startsWith('on')) && !isState('', name),
      _read: readerOf(name, isCustom),
    }
  })
}

const HTML_RULES = { _builtIn: rulesFor(false, lowerCase), _custom: rulesFor(true, lowerCase) }
const FOREIGN_RULES = { _builtIn: rulesFor(false, attributeName), _custom: rulesFor(true, attributeName) }

export function attributeRule(name: string, isCustom: boolean, namespace: string | undefined): AttributeRule {
  const rules = namespace ? FOREIGN_RULES : HTML_RULES
  return isCustom ? rules._custom(name) : rules._builtIn(name)
}

function textFor(rule: AttributeRule, value: unknown): AttributeText {
  if (!rule._isSingledOut && (typeof value === 'string' || typeof value === 'number')) return `${value}`
  return value instanceof Fixed ? value._text : attributeText(rule._name, value)
}

/** Adds the attribute that a JSX attribute comes to, if it comes to one. */
export function addAttribute(
  attributes: Attributes,
  name: string,
  source: unknown,
  isCustom: boolean,
  namespace?: string,
): void {
  const rule = attributeRule(name, isCustom, namespace)
  const value = rule._read(source)
  if (value !== OMITTED) attributes.set(rule._name, textFor(rule, value))
}

/** For a rule that stands alone. */
export function attributeMarkup(rule: AttributeRule, source: unknown): string {
  const value = rule._read(source)
  return value === OMITTED ? '' : attribute(rule._name, textFor(rule, value))
}

export function isGlobalAttribute(name: string): boolean {
  return GLOBAL_ATTRIBUTE.test(name) || /^(id|title|lang|dir|hidden|inert|role|slot|part|popover|draggable)$/.test(name)
}

export function serialize(attributes: ReadonlyMap<string, AttributeText>): string {
  let markup = ''
  attributes.forEach((text, name) => (markup += attribute(name, text)))
  return markup
}
