import { ASLEEP } from '../reactive/kernel/flags.js'
import type { Link, Observer } from '../reactive/kernel/graph.js'
import { Owner } from '../reactive/kernel/owner.js'

/** The owner of a region or a list. It subscribes to nothing, but notes what was read, for view/fingerprint.ts. */
export class Reader extends Owner implements Observer {
  declare _deps: Link | undefined
  declare _depsTail: Link | undefined

  constructor(parent: Owner) {
    super(parent)
    this._flags |= ASLEEP
    this._deps = this._depsTail = undefined
  }

  _mark(): void {}
}
