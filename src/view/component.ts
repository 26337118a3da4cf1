import { holdingsOf, LifeCycle } from '../lifecycle/life-cycle.js'
import type { Owner } from '../reactive/kernel/owner.js'
import { owner, setOwner } from '../reactive/kernel/scope.js'
import type { View } from './description.js'
import { SET_UP } from './set-up.js'

/** The class that a view is constructing now, and its params. */
let constructing: [type: unknown, params: unknown] | undefined

/** @internal By the owner of its view, each class component. Binding strings in the view look names up in it. */
export const instances = /* @__PURE__ */ new WeakMap<Owner, object>()

/** A class component. What its constructor, fields and `template` create is its own. */
export abstract class Component<Params = Record<never, never>> extends LifeCycle {
  readonly params: Params

  constructor(params: Params) {
    super()
    this.params = params
    if (constructing?.[0] === new.target) {
      this.params ??= constructing[1] as Params
      constructing = undefined
      // Lasts until the set-up ends, which restores the owner before it.
      const holdings = holdingsOf(this)
      holdings._viewOwner = owner
      instances.set(owner!, this)
      setOwner(holdings)
    }
  }

  abstract template(): View

  /** @internal */
  static [SET_UP](this: new (params: unknown, host: unknown) => Component, params: unknown, host: unknown): View {
    constructing = [this, params]
    try {
      const instance = new this(params, host)
      if (typeof instance.template !== 'function') throw TypeError(`elko: ${this.name} has no template() method`)
      return instance.template()
    } finally {
      constructing = undefined
    }
  }
}
