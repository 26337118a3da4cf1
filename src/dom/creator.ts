import type { Owner } from '../reactive/kernel/owner.js'

/** On a custom element: an owner that is disposed with the view that made the element. */
export const CREATOR = Symbol()

export interface Created {
  [CREATOR]?: Owner
}
