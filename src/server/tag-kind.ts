import { holdsSource, isCustomTag } from '../view/names.js'
import { checkedTagName } from './escape.js'
import { flattened } from './output.js'
import { remembered } from './remembered.js'

export const VOID_TAGS = new Set(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr'.split(' '),
)
export const TEXT_ONLY = new Set(['script', 'style', 'textarea', 'title', 'xmp'])
/** The parser drops a line feed at the start of these. */
export const SKIPS_LINE_FEED = new Set(['pre', 'listing'])
/** The other tags that have a rule of their own in tag.ts, position.ts, nesting.ts or slots.ts. */
const SINGULAR = new Set(
  'annotation-xml fieldset font form input legend option output select slot template'.split(' '),
)

/** What a tag's name alone tells. */
export interface TagKind {
  /** In lower case. */
  _name: string
  _isCustom: boolean
  _isVoid: boolean
  /** Its attributes bear neither on its place nor on its children, which are written as any others. */
  _isOrdinary: boolean
  /** For HTML: the markup before its attributes, and after its children. */
  _start: string
  _end: string
}

/** Refuses a name that is not valid. */
export const kindOf = remembered((tag): TagKind => {
  const name = checkedTagName(tag)
  const hasRule = holdsSource(name) || [TEXT_ONLY, SKIPS_LINE_FEED, SINGULAR].some((tags) => tags.has(name))
  return {
    _name: name,
    _isCustom: isCustomTag(name),
    _isVoid: VOID_TAGS.has(name),
    _isOrdinary: !hasRule && !isCustomTag(name),
    _start: flattened(`<${name}`),
    _end: VOID_TAGS.has(name) ? '' : flattened(`</${name}>`),
  }
})
