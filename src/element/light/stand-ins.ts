import { slotNameOf } from '../../dom/server-markup.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { standInText } from '../../view/markup-format.js'

/** By each stand-in, and by each child that has one: those of which element. */
const owners = new WeakMap<Node, [standIns: StandIns, child: ChildNode]>()

/** Where `child` is among its author's siblings: at its stand-in, if it has one. */
export function positionOf(child: Node): Node {
  return owners.get(child)?.[0]._byChild.get(child) ?? child
}

export function dropStandIn(child: Node): void {
  owners.get(child)?.[0]._drop(child)
}

/** The comments that keep the places of one element's children while those show in other slots. */
export class StandIns {
  _host: Element
  _number: number
  _byChild = new Map<Node, Comment>()

  constructor(host: Element, number: number) {
    this._host = host
    this._number = number
  }

  _for(child: ChildNode): Comment {
    const standIn = this._byChild.get(child) ?? new Comment()
    const text = standInText(this._number, slotNameOf(child))
    if (standIn.data !== text) standIn.data = text
    this._byChild.set(child, standIn)
    owners.set(standIn, [this, child])
    // A child that is passed on to an element inside has a stand-in there too. Its author knows only the outer one.
    if (!owners.get(child)?.[0]._byChild.has(child)) owners.set(child, [this, child])
    return standIn
  }

  _drop(child: Node): void {
    this._byChild.get(child)?.remove()
    this._byChild.delete(child)
  }

  /** Leaves the comments, which a morph may have made into others. */
  _release(): void {
    for (const standIn of this._byChild.values()) owners.delete(standIn)
    this._byChild.clear()
  }

  /** The child that `node` is, or stands for. The stand-in of an element around this one is a child like any other. */
  _childFor(node: ChildNode): ChildNode {
    const [standIns, child] = owners.get(node) ?? []
    return standIns && this._host.contains(standIns._host) ? child! : node
  }

  /** Follows the author's changes, given the children that are `away` in other slots, and the `row` at home. */
  _reconcile(away: ChildNode[], row: Set<Node>, end: Comment): void {
    const isAway = new Set<Node>(away)
    const gone = [...this._byChild].filter(([child, standIn]) => !isAway.has(child) || !row.has(standIn))
    // A child that was put straight into its slot goes beside its neighbour there, or where one has just left.
    const vacancy = gone.find(([, standIn]) => row.has(standIn))?.[1]
    const added = away.filter((child) => !this._byChild.has(child))
    for (const child of [...added].reverse()) {
      const next = this._byChild.get(unmasked(child).nextSibling!) ?? vacancy
      next?.before(this._for(child))
    }
    for (const child of added) {
      if (!this._byChild.has(child)) (this._byChild.get(unmasked(child).previousSibling!) ?? end).after(this._for(child))
    }
    for (const [child, standIn] of gone) {
      // It follows its stand-in out of the element.
      if (isAway.has(child)) {
        unmasked(child as ChildNode).remove()
        standIn.replaceWith(child)
      }
      this._drop(child)
    }
  }
}
