// A string in `ko-*` is an expression, unless compiled code knows that the source does not hold it as a literal.
// A string cannot be marked, so a note goes beside it, under a symbol: a spread carries that along, JSON cannot forge
// it, and a component still gets a plain string.
import { type AnyComponent, describe, type Description, type Props } from './description.js'

/** The props that could become a `ko-*` attribute. */
export const KO_NAME = /^(attr[:$])?ko-/i

/** With a prop's name, the key of its note in `Symbol.for`. Published code holds it, so it stays as it is. */
export const NOTE_PREFIX = 'elko.note.'

/** The literal that the source has, or else a value. Either counts only while the prop is what was noted. */
type Note = string | [prop: string | undefined, value: string] | undefined
type Notes = Record<symbol, Note>

/** Makes values of the `ko-*` strings that are not noted as literals. It changes `props`, and returns them. */
export function guard(type: string | AnyComponent, props: Props): Props {
  for (const name in props) {
    const value = props[name]
    if (typeof value !== 'string' || !KO_NAME.test(name)) continue
    const key = Symbol.for(NOTE_PREFIX + name)
    if ((props as Notes)[key] === value) continue
    // Where the bindings are not loaded, a tag would write it as an attribute, for others to evaluate.
    const prop = typeof type === 'string' ? undefined : value
    props[name] = prop
    ;(props as Notes)[key] = [prop, value]
  }
  return props
}

export function guardedComponent(type: AnyComponent, params: Props): Description {
  return describe(type, guard(type, params))
}

/** The string that a prop was given, if that is a value and no expression. */
export function stringValueOf(props: Props, name: string): string | undefined {
  const note = (props as Notes)[Symbol.for(NOTE_PREFIX + name)]
  return Array.isArray(note) && note[0] === props[name] ? note[1] : undefined
}
