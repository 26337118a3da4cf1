// The compiler turns a tree of built-in elements into a function from its values to its description. That is an
// ordinary component, which is how a server and hydration use it. Here it is run once, with holes, to give a shape.
import type { Owner } from '../../reactive/kernel/owner.js'
import { describe, type Description, type Props } from '../../view/description.js'
import { setCloner } from '../mount.js'
import type { Place } from '../place.js'
import { type Cloner, clonerOf, Hole } from './template.js'

/** On a tree that has been filled. */
const CLONE = Symbol()

interface Tree {
  (values: unknown[]): Description
  [CLONE]?: Cloner
}

function cloneIfTree({ type, props }: Description, place: Place, owner: Owner): Element | undefined {
  return (type as Tree)[CLONE]?.(props as unknown as unknown[], place, owner)
}

/** Describes `tree` with these values. */
export function fill(tree: (values: unknown[]) => Description, values: unknown[]): Description {
  if (!(tree as Tree)[CLONE]) {
    setCloner(cloneIfTree)
    ;(tree as Tree)[CLONE] = clonerOf(tree(values.map((_, index) => new Hole(index))))
  }
  return describe(tree, values as unknown as Props)
}
