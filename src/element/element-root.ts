import { type Created, CREATOR } from '../dom/creator.js'
import { MountedRoot } from '../dom/mounted-root.js'
import { DISPOSED } from '../reactive/kernel/flags.js'
import { runStaleOwners } from '../reactive/kernel/queue.js'
import { hostOf } from './host-of.js'
import type { LightDom } from './light/light-dom.js'

/** Owns an element's running component. */
export class ElementRoot extends MountedRoot {
  declare _node: HTMLElement & Created
  declare _lightDom?: LightDom
  declare _hydrating?: boolean

  /** The write that makes a view remove this element must not reach the element's own view, which may not expect it. */
  override _beforeJob(): void {
    const creator = this._node[CREATOR]
    if (creator) {
      runStaleOwners(creator)
      if (creator._flags & DISPOSED) hostOf(this._node)!._leave()
    }
  }

  override _catch(error: unknown, isRejection?: boolean): boolean {
    return hostOf(this._node)!._report(error, isRejection)
  }
}
