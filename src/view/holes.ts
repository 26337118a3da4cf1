// The compiler turns a tree of built-in elements into a component whose params are an array of the tree's values, and
// which does nothing but describe the tree. Called with holes, it shows which parts are fixed.
import type { Description } from './description.js'

export type Tree = (values: unknown[]) => Description

/** Stands for one of the values. */
export class Hole {
  readonly _index: number

  constructor(index: number) {
    this._index = index
  }
}

export function withHoles(tree: Tree, values: unknown[]): Description {
  return tree(values.map((_, index) => new Hole(index)))
}
