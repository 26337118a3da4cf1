import type { Owner } from '../reactive/kernel/owner.js'
import { classText, isAwaited, isObject, plainText, resolveAttribute, spelledOutText } from '../view/attributes.js'
import { withoutPrefix } from '../view/names.js'
import { bind, type Write } from './binding.js'
import { readStyle, setAttribute, writeAttribute, writeClass, writeStyle } from './writers.js'

/** Writes `value` as an attribute takes it: once, or whenever it changes if it is live. */
export function followAsAttribute(
  element: Element,
  name: string,
  value: unknown,
  write: Write<unknown>,
  owner: Owner,
): void {
  if (typeof value === 'function' || isAwaited(value)) bind(element, name, value, resolveAttribute, write, owner)
  else write(element, name, value, undefined)
}

export function applyAttribute(element: Element, name: string, value: unknown, owner: Owner): void {
  followAsAttribute(element, name, value, writeAttribute, owner)
}

/** `attr:name`. */
export function applyForcedAttribute(element: Element, name: string, value: unknown, owner: Owner): void {
  applyAttribute(element, withoutPrefix(name), value, owner)
}

export function applyClass(element: Element, name: string, value: unknown, owner: Owner): void {
  if (typeof value === 'function' || isObject(value)) bind(element, name, value, classText, writeClass, owner)
  else writeClass(element, name, classText(value), undefined)
}

export function applyStyle(element: Element, name: string, value: unknown, owner: Owner): void {
  bind(element, name, value, readStyle, writeStyle, owner)
}

// The rest are what is left of `applyAttribute` once the compiler has made the checks that need only the source.

/** For a literal that is written as it stands. */
export function applyFixed(element: Element, name: string, value: unknown): void {
  setAttribute(element, name, value === true ? '' : `${value}`)
}

function writePlain(element: Element, name: string, value: unknown): void {
  setAttribute(element, name, plainText(value))
}

/** For a name that no rule singles out. */
export function applyPlain(element: Element, name: string, value: unknown, owner: Owner): void {
  followAsAttribute(element, name, value, writePlain, owner)
}

function writeSpelledOut(element: Element, name: string, value: unknown): void {
  setAttribute(element, name, spelledOutText(value))
}

/** For `aria-*` and the others that get the word "false". */
export function applySpelledOut(element: Element, name: string, value: unknown, owner: Owner): void {
  followAsAttribute(element, name, value, writeSpelledOut, owner)
}
