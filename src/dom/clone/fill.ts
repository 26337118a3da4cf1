// Mounts a compiled tree by cloning. See view/holes.ts.
import type { Owner } from '../../reactive/kernel/owner.js'
import { describe, type Description, type Props } from '../../view/description.js'
import { type Tree, withHoles } from '../../view/holes.js'
import { setCloner } from '../mount.js'
import type { Place } from '../place.js'
import { type Cloner, clonerOf } from './template.js'

const CLONE = Symbol()

interface FilledTree extends Tree {
  [CLONE]?: Cloner
}

function cloneIfTree({ type, props }: Description, place: Place, owner: Owner): Element | undefined {
  return (type as FilledTree)[CLONE]?.(props as unknown as unknown[], place, owner)
}

/** Describes `tree` with these values. To hydration it is an ordinary component. */
export function fill(tree: (values: unknown[]) => Description, values: unknown[]): Description {
  const filled: FilledTree = tree
  if (!filled[CLONE]) {
    setCloner(cloneIfTree)
    filled[CLONE] = clonerOf(withHoles(tree, values))
  }
  return describe(tree, values as unknown as Props)
}
