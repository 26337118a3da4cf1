// Under `slim`: what an element needs of the runtime. The runtime's own choice of rules is the starting point.
import type { JSXAttribute, JSXElement } from '@babel/types'
import { ignore, lateRuleFor, ruleFor, sortLate } from '../../src/dom/props.js'
import type { LateRule, Rule } from '../../src/dom/rule.js'
import * as rules from '../../src/dom/rules.js'
import { namespacePrefixOf } from '../../src/dom/writers.js'
import { attributeText, isSingledOut, SPELLED_OUT } from '../../src/view/attributes.js'
import { KO_NAME } from '../../src/view/ko-strings.js'
import { attributeName as domName, holdsSource, isCustomTag, tagName, withColon } from '../../src/view/names.js'
import { foreignNamespace } from '../../src/view/namespaces.js'
import { attributeName, attributeValue, childrenOf } from './jsx.js'
import { literalText } from './ko-notes.js'

/** Pairs of a prop and the runtime's name for its rule, in the order in which they are applied. */
export type NamedRules = [prop: string, rule: string][]

export interface Plan {
  /** The tag as the DOM has it. */
  tag: string
  /** The runtime's functions that must be called before it is mounted. */
  parts: string[]
  rules: NamedRules
  lateRules: NamedRules
}

type Literal = string | number | true

const NAMES = new Map<unknown, string>(Object.entries(rules).map(([name, rule]) => [rule, name]))

function named(prop: string, rule: Rule | LateRule): NamedRules[number] {
  return [prop, NAMES.get(rule)!]
}

function literalOf(attribute: JSXAttribute): Literal | undefined {
  const value = attributeValue(attribute)
  if (value === true) return value
  return typeof value === 'object' && value.type === 'NumericLiteral' ? value.value : literalText(value)
}

/** A smaller rule that does the same for this prop, if there is one. */
function narrow(rule: Rule, name: string, literal: Literal | undefined): Rule {
  if (rule === rules.applyClass && literal && typeof literal === 'string') return rules.applyFixed
  if (rule !== rules.applyAttribute || domName(name) !== name || namespacePrefixOf(name)) return rule
  const asItStands = literal === true ? '' : `${literal}`
  if (literal !== undefined && attributeText(name, literal) === asItStands) return rules.applyFixed
  if (isSingledOut(name)) return rule
  return SPELLED_OUT.test(name) ? rules.applySpelledOut : rules.applyPlain
}

function partsOf(tag: string, names: string[]): string[] {
  const parts = tag === 'slot' ? ['useSlots'] : []
  const isCustomized = names.includes('is') || names.includes('attr:is')
  if (isCustomized || isCustomTag(tag) || foreignNamespace(tag)) parts.push('useCreationRules')
  return parts
}

/** Returns nothing for an element that needs the general rules. */
export function planElement(node: JSXElement, writtenTag: string): Plan | undefined {
  const tag = tagName(writtenTag)
  const literals = new Map<string, Literal | undefined>()
  for (const attribute of node.openingElement.attributes) {
    if (attribute.type !== 'JSXAttribute') return undefined
    literals.set(withColon(attributeName(attribute)), literalOf(attribute))
  }
  const hasChildren = literals.delete('children') || childrenOf(node).length > 0
  const names = [...literals.keys()]
  if (hasChildren && holdsSource(tag)) return undefined
  if (names.some((name) => name === '__proto__' || KO_NAME.test(name))) return undefined

  const plan: Plan = { tag, parts: partsOf(tag, names), rules: [], lateRules: [] }
  const late: string[] = []
  for (const [name, literal] of literals) {
    const rule = ruleFor(tag, name)
    if (!rule) late.push(name)
    else if (rule !== ignore) plan.rules.push(named(name, narrow(rule, name, literal)))
  }
  for (const name of sortLate(late)) plan.lateRules.push(named(name, lateRuleFor(tag, name)))
  if (literals.has('slot')) plan.lateRules.push(named('slot', rules.applySlotName))
  return plan
}
