import { addCleanUp } from '../reactive/kernel/owner.js'
import { currentElement } from './current.js'

/** Calls `callback` each time the element is moved, which keeps its component but can reset scroll positions. */
export function onMove(callback: () => unknown): void {
  const [owner, root] = currentElement('onMove')
  const moved = (): void => void callback()
  ;(root._onMove ??= new Set()).add(moved)
  addCleanUp(owner, () => root._onMove!.delete(moved))
}
