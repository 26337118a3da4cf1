// In a browser an element's request for context bubbles through the slots around it. This finds the same providers.
import { Owner } from '../reactive/kernel/owner.js'
import { provisions } from '../view/context.js'

const slotOwners = new WeakMap<Owner, Owner>()
const boundaries = new WeakSet<Owner>()

/** Notes that the elements under `owner` are shown at a slot whose owner is `provider`. Returns `owner`. */
export function slottedInto(provider: Owner | undefined, owner: Owner): Owner {
  if (provider) slotOwners.set(owner, provider)
  return owner
}

function gather(found: Map<unknown, unknown>, from: Owner | undefined, withinElement: boolean): void {
  for (let owner = from; owner; owner = owner._owner) {
    const isBoundary = boundaries.has(owner)
    if (isBoundary && withinElement) return
    gather(found, slotOwners.get(owner), true)
    provisions.get(owner)?.forEach((value, context) => found.has(context) || found.set(context, value))
    // It has gathered all that is further out.
    if (isBoundary) return
  }
}

/** An owner for an element made under `creator`, which provides all that the element would find around it. */
export function surroundings(creator: Owner): Owner {
  const boundary = new Owner(creator)
  const found = new Map()
  gather(found, creator, false)
  boundaries.add(boundary)
  if (found.size) provisions.set(boundary, found)
  return boundary
}

export function providesWithinElement(owner: Owner): boolean {
  const found = new Map()
  gather(found, owner, true)
  return found.size > 0
}
