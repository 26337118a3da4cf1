// Elements that enter and leave a container.
import { bindingEvent } from '../../bindings/engine/binding-event.js'
import { addCleanUp } from '../../bindings/nodes/disposal.js'
import { isElement } from '../../bindings/nodes/is-element.js'
import { childNodes, parentFor } from '../../bindings/nodes/virtual-elements.js'
import { unmasked } from '../../lifecycle/unmasked.js'
import type { Animator } from './animator.js'

/** The elements that are on their way out of one container. Their bindings have ended, so they take no input. */
export class Leavers {
  _animator: Animator
  /** Each with what its `inert` was. */
  _elements = new Map<HTMLElement, boolean>()

  constructor(container: Node, animator: Animator) {
    this._animator = animator
    addCleanUp(container, this)
  }

  _add(node: Node): void {
    if (!isElement(node)) return (node as ChildNode).remove()
    this._elements.set(node, unmasked(node).inert)
    unmasked(node).inert = true
    this._animator._play(node, false, () => this._remove(node))
  }

  _release(element: HTMLElement): void {
    this._animator._stop(element)
    unmasked(element).inert = this._elements.get(element)!
    this._elements.delete(element)
  }

  _remove(element: HTMLElement): void {
    this._release(element)
    unmasked(element).remove()
  }

  dispose(): void {
    for (const element of this._elements.keys()) this._remove(element)
  }
}

/** Follows the content, whatever changes it. An element that has been removed is put back while it leaves. */
export function animateContent(container: Node, animator: Animator): void {
  const leavers = new Leavers(container, animator)
  const left = new WeakSet<Node>()
  let known = childNodes(container)

  const update = (records: MutationRecord[]): void => {
    // A virtual element may have been taken apart without being cleaned.
    if (container.nodeType === Node.COMMENT_NODE && !container.parentNode) return
    // What removes a leaver again has taken charge of it.
    const taken = records.flatMap((record) => [...record.removedNodes] as HTMLElement[])
    const dropped = new Set<Node>(taken.filter((node) => leavers._elements.has(node)))
    for (const node of dropped) leavers._release(node as HTMLElement)
    const before = known.filter((node) => !dropped.has(node))
    const now = childNodes(container)
    const parent = parentFor(container)
    let next: Node | null = container === parent ? null : unmasked(now.at(-1) ?? container).nextSibling
    for (const node of [...before].reverse()) {
      if (!unmasked(node).parentNode && isElement(node) && !left.has(node)) {
        left.add(node)
        leavers._add(unmasked(parent).insertBefore(node, next))
      }
      if (unmasked(node).parentNode === parent) next = node
    }
    const old = new Set(before)
    for (const node of now) {
      if (old.has(node) || !isElement(node)) continue
      left.delete(node)
      animator._play(node, true)
    }
    known = childNodes(container)
    observer.takeRecords()
  }

  const observer = new MutationObserver(update)
  observer.observe(parentFor(container), { childList: true })
  // A binding says when it is done, which spares the wait for the observer.
  bindingEvent.subscribe(container, 'childrenComplete', () => update(observer.takeRecords()))
  addCleanUp(container, () => observer.disconnect())
}
