import { waitingForMount } from '../../lifecycle/mounting.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { DEV } from '../../reactive/dev.js'
import { warn } from '../../reactive/warn.js'
import { ELEMENT_NODE } from '../node-types.js'
import { noteScrolling } from './scrolling.js'
import { noteVisitorState } from './visitor-state.js'

function pathOf(node: Node | null, root: Node): string {
  const element = unmasked(node as Element | null)
  const isInside = node !== root && element?.nodeType === ELEMENT_NODE
  return isInside ? `${pathOf(element.parentNode, root)} > ${element.localName}` : ''
}

/** One pass over an element's server markup. */
export class Adoption {
  _tag: string
  _root: ParentNode & Node
  /** Kept only where there is something that a visitor could have changed. */
  _adopted: Set<Node> | undefined
  _hasBegun = false
  _hasWarned = false

  constructor(tag: string, root: ParentNode & Node) {
    this._tag = tag
    this._root = root
  }

  /** Called before anything is changed, and within the mounting that it is part of. */
  _begin(): void {
    if (this._hasBegun) return
    this._hasBegun = true
    const restore = noteVisitorState(this._root)
    if (!restore) return
    const adopted = new Set<Node>()
    this._adopted = adopted
    waitingForMount!.unshift(() => restore(adopted))
  }

  /** Removes nodes of the server's that the view has no use for. */
  _discard(nodes: ChildNode[]): void {
    if (!nodes.length) return
    const restore = noteScrolling(nodes, this._root)
    if (restore) waitingForMount?.push(restore)
    for (const node of nodes) unmasked(node).remove()
  }

  _differs(parent: Node, what: string): void {
    if (DEV && !this._hasWarned) {
      this._hasWarned = true
      const where = this._tag + pathOf(parent, this._root)
      warn(`<${this._tag}> differs from its server markup in ${where}: ${what}. It is rendered afresh from there`)
    }
  }
}
