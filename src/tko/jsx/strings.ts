// Whether a string in `ko-*` is an expression or a value.
import { Owner } from '../../reactive/kernel/owner.js'
import type { Props } from '../../view/description.js'
import { stringValueOf } from '../../view/ko-strings.js'
import { Root } from '../../view/root.js'
import { isTko } from '../mode.js'

/** The owners of content that a binding gives data to. */
const contents = new WeakSet<Owner>()

/** The owner for the content of `foreach`, `with` and the like, whose data only an expression can reach. */
export function ownerOfDataContent(outer: Owner): Owner {
  const owner = new Owner(outer)
  contents.add(owner)
  return owner
}

/** Whether a string that is given under `owner` is a value, whatever it looks like. */
export function takesStringsAsValues(owner: Owner | undefined): boolean {
  for (; owner && !(owner instanceof Root); owner = owner._owner) if (contents.has(owner)) return false
  return isTko
}

/** The string that a `ko-*` prop was given, if that is a value. A server gives no owner, and shows no such content. */
export function stringValue(props: Props, name: string, owner: Owner | undefined): string | undefined {
  const value = props[name]
  const isValue = typeof value === 'string' && takesStringsAsValues(owner)
  return isValue ? value : stringValueOf(props, name)
}
