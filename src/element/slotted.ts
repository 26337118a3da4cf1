import { slotNameOf } from '../dom/server-markup.js'
import { onMount } from '../lifecycle/mounting.js'
import { onDispose } from '../lifecycle/ownership.js'
import { unmasked } from '../lifecycle/unmasked.js'
import { Subscriber } from '../reactive/kernel/subscriber.js'
import { Value } from '../reactive/kernel/value.js'
import { readOnly } from '../reactive/observable.js'
import type { ReadonlyObservable } from '../reactive/types.js'
import { currentElement } from './current.js'

function isContent(node: Node): boolean {
  return unmasked(node).nodeType === 1 || (node.nodeType === 3 && node.nodeValue!.trim() !== '')
}

/** A slot of the shadow root around the element stands for what it shows. */
function flatten(node: Node): Node[] {
  return unmasked(node as HTMLSlotElement).assignedNodes?.({ flatten: true }) ?? [node]
}

/**
 * The element's children for the slot `name`, without blank text and comments, whether or not that slot is shown.
 * It follows changes in a microtask. On a server it is empty.
 */
export function slotted(name = ''): ReadonlyObservable<readonly Node[]> {
  const [, root] = currentElement('slotted')
  const nodes = new Value<readonly Node[]>([])
  const result = readOnly(nodes, 'slotted()')
  const host = root._node
  if (!host) return result

  const lightChildren = root._lightDom?._children
  const observer = new MutationObserver(update)
  function update(): void {
    const children = lightChildren?._value ?? [...host!.childNodes]
    const found = children.filter((child) => slotNameOf(child) === name).flatMap(flatten).filter(isContent)
    for (const child of children) observer.observe(child, { attributeFilter: ['slot'], characterData: true })
    const known = nodes._value
    if (found.length !== known.length || found.some((node, index) => node !== known[index])) nodes._write(found)
  }

  if (lightChildren) new Subscriber(lightChildren, update)
  else observer.observe(host, { childList: true })
  host.addEventListener('slotchange', update)
  onDispose(() => {
    observer.disconnect()
    host.removeEventListener('slotchange', update)
  })
  // The server saw no nodes, so its markup is adopted first.
  if (root._hydrating) onMount(update)
  else update()
  return result
}
