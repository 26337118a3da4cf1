import { onNodeRemoved } from '../lifecycle/removal.js'

/** Removes the siblings from `first` until `end`. Errors of what was anchored to them are left in `failures`. */
export function removeUpTo(first: Node | null, end: Node | null): void {
  for (let node = first; node && node !== end; ) {
    const next: Node | null = node.nextSibling
    ;(node as ChildNode).remove()
    onNodeRemoved?.(node)
    node = next
  }
}
