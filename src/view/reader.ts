import { ASLEEP } from '../reactive/kernel/flags.js'
import type { Link, Observer } from '../reactive/kernel/graph.js'
import { Owner } from '../reactive/kernel/owner.js'

/** An owner that notes what is read and subscribes to nothing. On a server, fingerprint.ts reads those of regions. */
export class Reader extends Owner implements Observer {
  declare _deps: Link | undefined
  declare _depsTail: Link | undefined

  constructor(parent?: Owner) {
    super(parent)
    this._flags |= ASLEEP
    this._deps = this._depsTail = undefined
  }

  _mark(): void {}
}
