import { observable, onDispose, onMount, pureComputed, type ReadonlyObservable } from 'elko'
import { unmasked } from '../shared/unmasked.js'
import type { Tab } from './params.js'

const WATCHED = ['slot', 'id', 'name', 'label', 'disabled', 'data-label', 'data-disabled']
const NOT_CONTENT = 'script, style, template, link'

/** A tab for each child, while `isWanted`. A child with no slot is given one, which is taken back on disposal. */
export function tabsOfChildren(host: HTMLElement | undefined, isWanted: () => boolean): ReadonlyObservable<Tab[]> {
  const tabs = observable<Tab[]>([])
  if (!host) return tabs
  const given = new Map<Element, string>()
  const observer = new MutationObserver(update)

  function release(child: Element): void {
    if (unmasked(child).slot === given.get(child)) unmasked(child).removeAttribute('slot')
    given.delete(child)
  }

  function tabOf(node: Element, index: number): Tab {
    const child = unmasked(node)
    const read = (name: string): string | null => child.getAttribute(name) ?? child.getAttribute(`data-${name}`)
    if (!child.slot || child.slot === given.get(node)) {
      const name = child.getAttribute('name') || child.id || `${index}`
      given.set(node, name)
      if (child.slot !== name) child.slot = name
    }
    return { name: child.slot, label: read('label') ?? child.slot, disabled: (read('disabled') ?? 'false') !== 'false' }
  }

  function update(): void {
    observer.disconnect()
    const children = isWanted() ? [...host!.children].filter((child) => !unmasked(child).matches(NOT_CONTENT)) : []
    for (const child of given.keys()) if (!children.includes(child)) release(child)
    // Several children may share one slot.
    const found = children.map(tabOf).filter((tab, at, all) => all.findIndex(({ name }) => name === tab.name) === at)
    observer.observe(host!, { childList: true })
    for (const child of children) observer.observe(child, { attributeFilter: WATCHED })
    tabs(found)
  }

  // Not sooner, because a server sees no children, and its markup must be adopted first.
  onMount(() => {
    update()
    pureComputed(isWanted).subscribe(update)
  })
  onDispose(() => {
    observer.disconnect()
    for (const child of given.keys()) release(child)
  })
  return tabs
}
