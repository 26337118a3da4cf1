// A short way for most HTML elements, which need none of the rules in tag.ts.
import { DEV } from '../reactive/dev.js'
import type { Owner } from '../reactive/kernel/owner.js'
import type { Props, View } from '../view/description.js'
import { warnIfMisnamed } from '../view/misnamed.js'
import { attributeMarkup, attributeRule, NO_ATTRIBUTES } from './attributes.js'
import { checkPlace, positionIn } from './position.js'
import type { TagKind } from './tag-kind.js'
import type { Writer } from './writer.js'

/** Whether an element's attributes and its children can each be written by itself. */
export function isOrdinary(kind: TagKind, props: Props, namespace: string | undefined): boolean {
  if (!kind._isOrdinary || (kind._isVoid && props.children != null)) return false
  for (const key in props) {
    if (key !== 'children' && !attributeRule(key, false, namespace)._standsAlone) return false
  }
  return true
}

export function writeOrdinary(writer: Writer, kind: TagKind, props: Props, owner: Owner): void {
  const { _output: output, _at: at } = writer
  let start = kind._start
  for (const key in props) {
    if (DEV) warnIfMisnamed(kind._name, key)
    if (key !== 'children') start += attributeMarkup(attributeRule(key, false, undefined), props[key])
  }
  checkPlace(at, kind._name, undefined, NO_ATTRIBUTES)
  output._text += `${start}>`
  const children = props.children as View
  if (children != null) {
    writer._to(output, positionIn(at, at._parent._enter(kind._name, undefined)))._walk(children, owner)
  }
  output._text += kind._end
}
