// A rule takes one kind of prop to an element. Which one a prop needs follows from the tag and the name alone, so
// props.ts can choose it while mounting, or the compiler beforehand, and a bundle then holds only the chosen ones.
import type { Owner } from '../reactive/kernel/owner.js'
import type { Description, Props } from '../view/description.js'
import type { Place } from './place.js'

/** Applied before the element has children. A form is given to it unmasked. */
export type Rule = (element: Element, name: string, value: unknown, owner: Owner) => void

/** Applied once the element has its children: a select needs its options before its value. It gets the node itself. */
export type LateRule = (node: Element, name: string, props: Props, owner: Owner) => void

/** By prop, in the order in which they are applied. */
export type Rules<Kind> = Record<string, Kind> | undefined

/** Gives an element its props and children, by the rules that the compiler has chosen. */
export type Plan = (node: Element, props: Props, place: Place, owner: Owner) => void

/** Each copy of elko has its own key, and so never follows another's plan. */
export const PLAN = Symbol()

export interface Tag extends Description {
  readonly type: string
  readonly [PLAN]?: Plan
}
