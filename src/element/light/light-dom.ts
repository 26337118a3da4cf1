/*
 * Places an element's own children at the slots of its view, and gives them back when the view goes.
 *
 *   <x-card><!--elko 7-->
 *     <h2><!--slot 7--><b slot="title"/><!--/slot 7--></h2>
 *     <p><!--slot 7-->one <!--@7 title--> two<!--/slot 7--></p>
 *   <!--/elko--></x-card>
 *
 * The DOM is the record. The author's children are one row of siblings, at home: in the default slot, or out of the
 * document if there is none. A child that shows elsewhere has a comment standing in for it there. So whatever moves or
 * removes a stretch of children, as lists and frameworks do, also moves or removes those in named slots.
 * What is put before or after the view has just been added, and joins the row at that end.
 */
import { mount } from '../../dom/mount.js'
import { noteFocus } from '../../dom/move.js'
import type { Place } from '../../dom/place.js'
import type { Range } from '../../dom/range.js'
import { authorsNodes, findMarker, keepOnly, slotNameOf, viewStartOf } from '../../dom/server-markup.js'
import { siblingsUpTo } from '../../dom/siblings.js'
import { building, noteRun } from '../../dom/text-runs.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import { DISPOSED } from '../../reactive/kernel/flags.js'
import { invalidate, Source, track } from '../../reactive/kernel/graph.js'
import { addCleanUp, type Owner } from '../../reactive/kernel/owner.js'
import { flush } from '../../reactive/kernel/queue.js'
import { resolve } from '../../view/attributes.js'
import type { Props, View } from '../../view/description.js'
import { SLOT, VIEW_END, VIEW_START } from '../../view/markup-format.js'
import { actAsParent } from './parent.js'
import { StandIns } from './stand-ins.js'

/** Two markers. A <slot> element would be a real slot inside another element's shadow root, and take its children. */
interface Slot {
  _name?: string
  _opening: Comment
  _closing: Comment
  _isEmpty?: Source<boolean>
}

/** Those that hold children back, by a key in their first marker. A copy of such an element has to ask for them. */
const holding = new Map<string | undefined, WeakRef<LightDom>>()

const copies = new WeakMap<Element, ChildNode[]>()

/** For an element that may be a copy. Call it as soon as the element is made, while the original is still there. */
export function copyHeldChildren(host: Element): void {
  const original = !copies.has(host) && holding.get(viewStartOf(host)?.data.split(' ')[2])?.deref()
  if (original) copies.set(host, nodesIn(original._parked).map((node) => unmasked(node).cloneNode(true) as ChildNode))
}

/** It tells an element's markers from those of the elements in its view. */
function depthOf(node: Node | null): number {
  const { parentNode, nodeName } = unmasked(node) ?? {}
  return node ? depthOf(parentNode!) + +/^[^#].*-/.test(nodeName!) : 0
}

function nodesIn(slot: Slot | undefined): ChildNode[] {
  return slot ? siblingsUpTo(slot._opening.nextSibling, slot._closing) : []
}

export class LightDom {
  _host: Element
  _root: Owner
  _number: number
  _key = `${Math.random()}`
  _opening: Comment
  _closing: Comment
  /** The author's nodes, in the author's order. */
  _children: Source<ChildNode[]>
  _standIns: StandIns
  _slots: Slot[] = []
  /** Holds the children that no slot takes. Until a view has had a slot there is none, and they stay where they are. */
  _parked: Slot | undefined
  /** Until then nothing is moved, because a slot for it may still come. */
  _isBuilt = false
  _observer: MutationObserver

  /** With `isAdopted`, a server's nodes stay. `restart` is called if other code has replaced the view. */
  constructor(host: Element, root: Owner & Range, isAdopted: boolean, restart: () => void) {
    const start = viewStartOf(host)
    copyHeldChildren(host)
    const held = copies.get(host)
    copies.delete(host)
    this._number = depthOf(host)
    this._standIns = new StandIns(host, this._number)
    const children = authorsNodes(host, held, this._standIns._byChild)
    if (!isAdopted) keepOnly(host, children)
    this._host = host
    this._root = root
    this._children = new Source(children)
    this._opening = isAdopted ? start! : host.appendChild(new Comment())
    this._closing = isAdopted ? findMarker(host, VIEW_END)! : host.appendChild(new Comment(VIEW_END))
    this._opening.data = `${VIEW_START} ${this._number}`
    this._observer = new MutationObserver((records) => (this._isIntact() ? this._sync(records) : restart()))
    addCleanUp(root, () => {
      holding.delete(this._key)
      if (this._isIntact()) this._giveBack()
      // What is there now is the author's, even a node that a morph has made out of one of the view's.
      else root._final = undefined
      this._standIns._release()
      this._observer.disconnect()
    })
  }

  _isIntact(): boolean {
    const { _opening: opening, _closing: closing, _host: host } = this
    return opening.parentNode === host && closing.parentNode === host && opening.data.startsWith(`${VIEW_START} `)
  }

  _giveBack(): void {
    this._collect()
    for (const node of this._parked ? this._children._value : []) {
      this._standIns._drop(node)
      this._opening.before(node)
    }
    this._opening.remove()
    this._closing.remove()
  }

  _slotFor(name: string): Slot | undefined {
    return this._slots.find((slot) => slot._name === name) ?? this._parked
  }

  _mountSlot(props: Props, place: Place, owner: Owner): void {
    const isEmpty = new Source(false)
    const [opening, closing] = place._slot()
    const slot: Slot = { _name: `${resolve(props.name) ?? ''}`, _opening: opening, _closing: closing, _isEmpty: isEmpty }
    opening.data = SLOT + this._number
    closing.data = `/${opening.data}`
    this._collect()
    if (!this._parked) {
      this._parked = { _opening: new Comment(), _closing: new Comment() }
      new DocumentFragment().append(this._parked._opening, this._parked._closing)
    }
    this._slots.push(slot)
    addCleanUp(owner, () => {
      if (this._root._flags & DISPOSED || !this._isIntact()) return
      this._collect()
      this._slots = this._slots.filter((other) => other !== slot)
      this._distribute()
    })
    this._distribute()
    mount(() => (track(isEmpty), isEmpty._value && (props.children as View)), place, owner)
  }

  /** Called once the view is complete. */
  _built(): void {
    this._isBuilt = true
    this._distribute()
    this._sync()
  }

  _sync(records?: MutationRecord[]): void {
    this._collect(records)
    this._distribute()
  }

  /** Makes `nodes` the author's children. */
  _replace(nodes: Iterable<Node | string>): void {
    this._collect()
    for (const node of this._children._value) unmasked(node).remove()
    for (const node of nodes) this._host.append(node)
    this._sync()
  }

  /** Finds out what the author has added, moved and removed. */
  _collect(records = this._observer.takeRecords()): void {
    if (!this._isBuilt) return
    const standIns = this._standIns
    const home = this._slotFor('')
    const row = (): ChildNode[] => [
      ...siblingsUpTo(this._host.firstChild, this._opening),
      ...nodesIn(home),
      ...siblingsUpTo(this._closing.nextSibling),
    ]
    for (const record of records) for (const node of record.addedNodes) standIns._drop(node)
    const away = [...this._slots, this._parked].flatMap((slot) => (slot === home ? [] : nodesIn(slot)))
    standIns._reconcile(away.map((node) => standIns._childFor(node)), new Set(row()), this._closing)
    this._children._value = row().map((node) => standIns._childFor(node))
  }

  _distribute(): void {
    const children = this._children._value
    if (this._isBuilt) building(() => this._place(children))
    for (const slot of this._slots) {
      const isFirst = this._slotFor(slot._name!) === slot
      const shows = (node: Node): boolean =>
        slotNameOf(node) === slot._name && node.nodeType !== 8 && node.nodeValue !== ''
      const isEmpty = !(isFirst && children.some(shows))
      if (slot._isEmpty!._value === isEmpty) continue
      slot._isEmpty!._value = isEmpty
      invalidate(slot._isEmpty!)
    }
    invalidate(this._children)
    flush()
  }

  _place(children: ChildNode[]): void {
    const { _standIns: standIns, _observer: observer } = this
    const restoreFocus = noteFocus(this._host)
    const home = this._slotFor('')
    const contents = new Map(this._parked && [...this._slots, this._parked].map((slot) => [slot, new Set<ChildNode>()]))
    for (const node of children) {
      const slot = this._slotFor(slotNameOf(node))!
      contents.get(slot)?.add(node)
      if (slot === home) standIns._drop(node)
      else contents.get(home!)!.add(standIns._for(node))
      observer.observe(node, { attributeFilter: ['slot'], characterData: true })
    }
    for (const [slot, nodes] of contents) {
      this._arrange(slot, nodes)
      const parent = slot._opening.parentNode
      if (!parent) continue
      observer.observe(parent, { childList: true })
      actAsParent(parent)
    }
    const isHolding = children.some((node) => this._parked && this._slotFor(slotNameOf(node)) === this._parked)
    if (isHolding) holding.set(this._key, new WeakRef(this))
    this._opening.data = `${VIEW_START} ${this._number}${isHolding ? ` ${this._key}` : ''}`
    observer.observe(this._host, { childList: true })
    // These moves are our own.
    observer.takeRecords()
    restoreFocus()
  }

  /** Leaves in place the nodes that are in order already. Those that are not wanted are taken by another slot. */
  _arrange(slot: Slot, wanted: Set<ChildNode>): void {
    const shown = (node: ChildNode): ChildNode => (wanted.has(node) ? node : this._standIns._childFor(node))
    const present = nodesIn(slot).filter((node) => wanted.has(shown(node))).reverse()
    const moved = new Set<Node>()
    for (const node of wanted) {
      while (moved.has(present.at(-1)!)) present.pop()
      const next = present.at(-1)
      if (next && shown(next) === node) {
        present.pop()
      } else {
        unmasked(next ?? slot._closing).before(node)
        moved.add(node)
        noteRun(node)
        noteRun(unmasked(node).previousSibling)
        noteRun(unmasked(node).nextSibling)
      }
    }
  }
}
