import { unmasked } from '../lifecycle/unmasked.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { within } from '../reactive/kernel/scope.js'
import type { Props } from '../view/description.js'

export function applyRef(node: Element, _name: string, { ref }: Props, owner: Owner): void {
  if (!ref) return
  if (typeof ref !== 'function') throw TypeError(`elko: ref on <${unmasked(node).localName}> needs a function`)
  within(undefined, owner, ref as (element: Element) => void, node)
}
