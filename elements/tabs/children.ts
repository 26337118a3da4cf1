import { observable, onDispose, onMount, pureComputed, type ReadonlyObservable } from 'elko'
import { unmasked } from '../shared/unmasked.js'
import type { Tab } from './params.js'
import { awaitsReact } from './react.js'

const WATCHED = ['slot', 'id', 'name', 'label', 'disabled', 'data-label', 'data-disabled']
const NOT_CONTENT = 'script, style, template, link'

export interface ChildTab extends Tab {
  /** Where among the host's children its panels are, counted from 1, if they could not be given a slot. */
  unslotted: number[]
}

/** A tab for each child, while `isWanted`. A child with no slot is given one, which is taken back on disposal. */
export function tabsOfChildren(host: HTMLElement | undefined, isWanted: () => boolean): ReadonlyObservable<ChildTab[]> {
  const tabs = observable<ChildTab[]>([])
  if (!host) return tabs
  const given = new Map<Element, string>()
  const observer = new MutationObserver(update)

  function release(child: Element): void {
    if (unmasked(child).slot === given.get(child)) unmasked(child).removeAttribute('slot')
    given.delete(child)
  }

  function tabOf(node: Element, index: number): ChildTab {
    const child = unmasked(node)
    const read = (name: string): string | null => child.getAttribute(name) ?? child.getAttribute(`data-${name}`)
    let name = child.slot
    if (!name || name === given.get(node)) {
      name = child.getAttribute('name') || child.id || `${index}`
      if (awaitsReact(node)) {
        release(node)
      } else {
        given.set(node, name)
        if (child.slot !== name) child.slot = name
      }
    }
    const unslotted = child.slot ? [] : [[...host!.children].indexOf(node) + 1]
    return { name, label: read('label') ?? name, disabled: (read('disabled') ?? 'false') !== 'false', unslotted }
  }

  function update(): void {
    observer.disconnect()
    const children = isWanted() ? [...host!.children].filter((child) => !unmasked(child).matches(NOT_CONTENT)) : []
    for (const child of given.keys()) if (!children.includes(child)) release(child)
    const found: ChildTab[] = []
    for (const tab of children.map(tabOf)) {
      // Several children may share one slot.
      const first = found.find(({ name }) => name === tab.name)
      if (first) first.unslotted.push(...tab.unslotted)
      else found.push(tab)
    }
    observer.observe(host!, { childList: true })
    for (const child of children) observer.observe(child, { attributeFilter: WATCHED })
    tabs(found)
  }

  // Not sooner, because a server sees no children, and its markup must be adopted first.
  onMount(() => {
    update()
    pureComputed(isWanted).subscribe(update)
    // The script that has defined the element may go on to call `hydrateRoot`.
    queueMicrotask(() => [...given.keys()].some(awaitsReact) && update())
  })
  onDispose(() => {
    observer.disconnect()
    for (const child of given.keys()) release(child)
  })
  return tabs
}
