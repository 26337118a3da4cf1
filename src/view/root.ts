import { Owner } from '../reactive/kernel/owner.js'

/** The owner at the top of an element's view, or of a view given to `render`. */
export class Root extends Owner {
  /** The element, or the parent given to `render`. A server has none. */
  _node: Node | undefined
  _isElement = false
  /** Called when the element has been moved. */
  declare _onMove?: Set<() => void>
  /** On a server: the attributes of the element's tag. */
  declare _attributes?: ReadonlyMap<string, string | null | undefined>
}

export function rootOf<R extends Root = Root>(owner: Owner | undefined): R | undefined {
  while (owner && !(owner instanceof Root)) owner = owner._owner
  return owner as R | undefined
}
