import { onNodeRemoved } from '../lifecycle/removal.js'
import { unmasked } from '../lifecycle/unmasked.js'
import { forgetRun } from './text-runs.js'

/** Removes the siblings from `first` until `end`. Errors of what was anchored to them are left in `failures`. */
export function removeUpTo(first: Node | null, end: Node | null): void {
  for (let node = first; node && node !== end; ) {
    const members = unmasked(node as ChildNode)
    const next: Node | null = members.nextSibling
    members.remove()
    forgetRun(node)
    onNodeRemoved?.(node)
    node = next
  }
}
