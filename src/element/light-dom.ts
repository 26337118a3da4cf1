import { mount } from '../dom/mount.js'
import type { Place } from '../dom/place.js'
import type { Range } from '../dom/range.js'
import { siblingsUpTo } from '../dom/server-markup.js'
import { unmasked } from '../lifecycle/unmasked.js'
import { invalidate, Source, track } from '../reactive/kernel/graph.js'
import { addCleanUp, type Owner } from '../reactive/kernel/owner.js'
import { flush } from '../reactive/kernel/queue.js'
import { resolve } from '../view/attributes.js'
import type { Props, View } from '../view/description.js'

/**
 * Two markers with the author's nodes between them. It is no <slot> element, because inside another element's
 * shadow root that would be a real slot, and take that element's children.
 */
interface Slot {
  _name: string
  _opening: ChildNode
  _closing: ChildNode
  _isEmpty: Source<boolean>
}

export function slotNameOf(node: Node): string {
  return unmasked(node as Element).slot ?? ''
}

/** Places an element's own children at the slots of its view, and gives them back when the view goes. */
export class LightDom {
  _host: Element
  _view: Range
  /** The author's nodes, in the author's order. */
  _children: Source<ChildNode[]>
  _slots: Slot[] = []
  /** Holds the children that no slot takes. Until a view has had a slot there is none, and they stay where they are. */
  _parked: DocumentFragment | undefined
  _isBuilt = false
  _observer = new MutationObserver(() => this._sync())

  constructor(host: Element, root: Owner & Range, children = [...host.childNodes]) {
    this._host = host
    this._view = root
    this._children = new Source(children)
    this._observer.observe(host, { childList: true })
    addCleanUp(root, () => {
      this._observer.disconnect()
      if (this._parked) host.prepend(...this._children._value)
    })
  }

  _mountSlot(props: Props, place: Place, owner: Owner): void {
    const isEmpty = new Source(false)
    const name = `${resolve(props.name) ?? ''}`
    const [opening, closing] = place._slot()
    const slot: Slot = { _name: name, _opening: opening, _closing: closing, _isEmpty: isEmpty }
    this._parked ??= new DocumentFragment()
    this._slots.push(slot)
    addCleanUp(owner, () => {
      this._collect()
      this._slots = this._slots.filter((other) => other !== slot)
      this._parked!.append(...nodesIn(slot))
      this._distribute()
    })
    this._sync()
    mount(() => (track(isEmpty), isEmpty._value && (props.children as View)), place, owner)
  }

  _sync(): void {
    this._collect()
    this._distribute()
  }

  /** Finds out what the author has added and removed. The DOM is the record; only the order is remembered. */
  _collect(): void {
    const { _first: first, _final: final } = this._view as { _first: ChildNode; _final: ChildNode }
    // While the view is first built, its own nodes cannot be told from the author's.
    if (!this._isBuilt) return
    const leading = final.parentNode ? siblingsUpTo(this._host.firstChild, first) : []
    const trailing = siblingsUpTo(final.nextSibling, null)
    const placed = new Set([...this._slots.flatMap(nodesIn), ...(this._parked?.childNodes ?? [])])
    const kept = this._children._value.filter((node) => placed.delete(node))
    for (const added of placed) {
      const after = kept.indexOf(added.previousSibling!)
      kept.splice(after < 0 ? Math.max(kept.indexOf(added.nextSibling!), 0) : after + 1, 0, added)
    }
    this._children._value = [...leading, ...kept, ...trailing]
  }

  _distribute(): void {
    const unplaced = new Set(this._children._value)
    for (const slot of this._slots) {
      const present = new Set(nodesIn(slot))
      let previous = slot._opening
      let isEmpty = true
      for (const node of unplaced) {
        if (slotNameOf(node) !== slot._name) continue
        if (!present.has(node)) previous.after(node)
        unplaced.delete((previous = node))
        isEmpty &&= node.nodeType === 8 || node.nodeValue === ''
      }
      if (slot._isEmpty._value !== (slot._isEmpty._value = isEmpty)) invalidate(slot._isEmpty)
      if (slot._opening.parentNode) this._observer.observe(slot._opening.parentNode, { childList: true })
    }
    // While the view is first built, a slot for them may still come.
    this._isBuilt = !!this._view._final
    if (this._isBuilt) for (const node of unplaced) if (node.parentNode !== this._parked) this._parked?.append(node)
    for (const node of this._children._value) this._observer.observe(node, { attributeFilter: ['slot'] })
    if (this._parked) this._observer.observe(this._parked, { childList: true })
    invalidate(this._children)
    flush()
  }
}

function nodesIn(slot: Slot): ChildNode[] {
  return siblingsUpTo(slot._opening.nextSibling, slot._closing)
}
