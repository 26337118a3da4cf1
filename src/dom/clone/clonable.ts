// Which elements can be cloned from a template. A clone of the others would not be the same as a new one.
import { KO_NAME } from '../../view/ko-strings.js'

/** A select makes its choice as its options arrive, so they must come complete and in order. */
const UNCLONABLE_TAG = /[-:]|^(slot|template|script|select|noscript|iframe|noembed|noframes)$/
/** `prop:` can replace an element's children. `attr:` can write `is` or `muted`, which count as an element is made. */
const UNCLONABLE_PROP = /^(prop|attr)[:$]|^(is|slot|data-bind|__proto__)$/

export function canBeCloned(tag: string, propNames: string[]): boolean {
  return !UNCLONABLE_TAG.test(tag) && !propNames.some((name) => UNCLONABLE_PROP.test(name) || KO_NAME.test(name))
}

/** A ref, and one of a group of details, must have no parent yet, and so cannot be cloned with theirs. */
export function needsNoParent(tag: string, propNames: string[]): boolean {
  return propNames.includes('ref') || (tag === 'details' && propNames.includes('name'))
}
