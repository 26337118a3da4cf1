// In a browser an element's request for context bubbles through the slots around it. This finds the same providers.
import { Owner } from '../reactive/kernel/owner.js'
import { provisions } from '../view/context.js'

type Provided = Map<unknown, unknown> | undefined

/** The elements under it are shown at a slot, whose owner is `_provider`. */
class Slotted extends Owner {
  _provider: Owner | undefined
}

/** Stands around an element's root, and provides all that the element would find further out. */
class Boundary extends Owner {}

/** What the components between `author` and `parent` provide is nearer than the slot. */
export function slottedInto(provider: Owner | undefined, parent: Owner, author = parent): Owner {
  const owner = new Slotted(parent)
  const nearer = gather(undefined, parent, false, author)
  if (nearer) provisions.set(owner, nearer)
  owner._provider = provider
  return owner
}

function gather(found: Provided, from: Owner | undefined, withinElement: boolean, until?: Owner): Provided {
  for (let owner = from; owner && owner !== until; owner = owner._owner) {
    const isBoundary = owner instanceof Boundary
    if (isBoundary && withinElement) break
    const own = provisions.get(owner)
    if (own) for (const [context, value] of own) if (!(found ??= new Map()).has(context)) found.set(context, value)
    found = gather(found, (owner as Slotted)._provider, true)
    if (isBoundary) break
  }
  return found
}

export function surroundings(creator: Owner): Owner {
  const boundary = new Boundary(creator)
  const found = gather(undefined, creator, false)
  if (found) provisions.set(boundary, found)
  return boundary
}

export function providesWithinElement(owner: Owner): boolean {
  return !!gather(undefined, owner, true)
}
