// Which rule each prop needs. The compiler asks these same functions.
import { DEV } from '../reactive/dev.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { isStateProperty } from '../view/attributes.js'
import type { Props } from '../view/description.js'
import { warnIfMisnamed } from '../view/misnamed.js'
import { isCustomTag } from '../view/names.js'
import type { LateRule, Rule } from './rule.js'
import {
  applyAttribute, applyChoice, applyClass, applyCustom, applyCustomListener, applyForcedAttribute, applyForcedProperty,
  applyListener, applyOptionValue, applyRef, applyState, applyStyle, bindChoice, bindGroup, bindProperty, bindValue,
} from './rules.js'

/** On a custom element, a name such as `online` may be a prop. */
const SURELY_A_LISTENER = /^on[A-Z:]/

function isTwoWay(name: string): boolean {
  return name.startsWith('bind:')
}

/** Whether the prop has to wait for the element's children. */
function isLate(tag: string, name: string): boolean {
  return name === 'ref' || isTwoWay(name) || (!isCustomTag(tag) && isStateProperty(tag, name))
}

/** `key` is for lists, and means nothing to a built-in element. */
export function ignore(): void {}

/** The rule for any prop but `children`, unless it is late. */
export function ruleFor(tag: string, name: string): Rule | undefined {
  if (name === 'class') return applyClass
  if (name === 'style') return applyStyle
  if (name.startsWith('on')) {
    if (!isCustomTag(tag)) return applyListener
    return SURELY_A_LISTENER.test(name) ? applyCustomListener : applyCustom
  }
  if (isLate(tag, name)) return undefined
  if (name.startsWith('prop:')) return applyForcedProperty
  if (name.startsWith('attr:')) return applyForcedAttribute
  if (isCustomTag(tag)) return applyCustom
  if (name === 'key') return ignore
  return tag === 'option' && name === 'value' ? applyOptionValue : applyAttribute
}

export function lateRuleFor(tag: string, name: string): LateRule {
  if (name === 'ref') return applyRef
  if (!isTwoWay(name)) return tag === 'select' && name === 'value' ? applyChoice : applyState
  if (name === 'bind:group') return bindGroup
  if (tag === 'select') return bindChoice
  return name === 'bind:value' && !isCustomTag(tag) ? bindValue : bindProperty
}

/** A range needs its bounds and its default before its model, and a ref gets a finished element. */
function turnOf(name: string): number {
  if (name === 'ref') return 2
  return isTwoWay(name) ? 1 : 0
}

/** Sorts the names of late props into the order in which they are applied. */
export function sortLate(names: string[]): string[] {
  return names.sort((a, b) => turnOf(a) - turnOf(b))
}

/** Applies one prop, unless it is late: then it returns false. A form is given to it unmasked. */
export function applyProp(element: Element, tag: string, name: string, value: unknown, owner: Owner): boolean {
  if (DEV) warnIfMisnamed(tag, name)
  const rule = ruleFor(tag, name)
  rule?.(element, name, value, owner)
  return !!rule
}

export function applyLate(node: Element, tag: string, props: Props, names: string[], owner: Owner): void {
  for (const name of sortLate(names)) lateRuleFor(tag, name)(node, name, props, owner)
}
