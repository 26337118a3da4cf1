import { type Created, CREATOR } from '../dom/props.js'
import type { MountedRoot } from '../dom/render.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { runStaleOwners } from '../reactive/kernel/queue.js'
import { Root } from '../view/root.js'
import { hostOf } from './host-of.js'
import type { LightDom } from './light-dom.js'

/** Owns an element's running component. */
export class ElementRoot extends Root implements MountedRoot {
  declare _node: HTMLElement & Created
  declare _first?: Node
  declare _final?: Node
  override _isElement = true
  _lightDom: LightDom | undefined
  declare _hydrating?: boolean

  /** The write that makes a view remove this element must not reach the element's own view, which may not expect it. */
  override _beforeJob(): void {
    const creator = this._node[CREATOR]
    if (creator) {
      runStaleOwners(creator)
      if (creator._flags & DISPOSED && !this._node.isConnected) hostOf(this._node)!._stop()
    }
  }
}
