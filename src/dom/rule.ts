// A rule takes one kind of prop to an element. Which one a prop needs follows from the tag and the name alone, so
// props.ts can choose it while mounting, or the compiler beforehand, and a bundle then holds only the chosen ones.
import type { Owner } from '../reactive/kernel/owner.js'
import { DESCRIPTION, type Description, type Props } from '../view/description.js'

/** Applied before the element has children. A form is given to it unmasked. */
export type Rule = (element: Element, name: string, value: unknown, owner: Owner) => void

/** Applied once the element has its children: a select needs its options before its value. It gets the node itself. */
export type LateRule = (node: Element, name: string, props: Props, owner: Owner) => void

// Each copy of elko has its own keys, and so never runs another's rules.
export const RULES = Symbol()
export const LATE_RULES = Symbol()

export interface Tag extends Description {
  readonly type: string
  /** By prop, in the order in which they are applied. */
  readonly [RULES]?: Record<string, Rule>
  readonly [LATE_RULES]?: Record<string, LateRule> | undefined
}

/** Describes an element whose rules the compiler has chosen. */
export function tag(
  type: string,
  props: Props,
  rules: Record<string, Rule> = {},
  lateRules?: Record<string, LateRule>,
): Description {
  return { brand: DESCRIPTION, type, props, [RULES]: rules, [LATE_RULES]: lateRules } as Tag
}
