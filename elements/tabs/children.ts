import { batch, observable, onDispose, onMount, pureComputed, type ReadonlyObservable, type Subscribable } from 'elko'
import { unmasked } from '../shared/unmasked.js'
import { type ChildTab, inheritKeys } from './identity.js'
import { awaitsReact } from './react.js'

const WATCHED = ['slot', 'id', 'name', 'label', 'disabled', 'data-label', 'data-disabled']
const NOT_CONTENT = 'script, style, template, link'

interface Reader {
  isWanted: () => boolean
  selected: Subscribable<string>
  /** Hears of a change to the children that was made after the last change to `selected`. */
  changed(before: ChildTab[], now: ChildTab[]): void
}

/** A tab for each child, while `isWanted`. A child with no slot is given one, which is taken back on disposal. */
export function tabsOfChildren(host: HTMLElement | undefined, reader: Reader): ReadonlyObservable<ChildTab[]> {
  const tabs = observable<ChildTab[]>([])
  if (!host) return tabs
  const given = new Map<Element, string>()
  const observer = new MutationObserver(() => batch(() => reader.changed(tabs.peek(), update())))

  function release(child: Element): void {
    if (unmasked(child).slot === given.get(child)) unmasked(child).removeAttribute('slot')
    given.delete(child)
  }

  function ownSlot(node: Element): string {
    const { slot } = unmasked(node)
    return slot === given.get(node) ? '' : slot
  }

  const ownName = (node: Element): string => ownSlot(node) || unmasked(node).getAttribute('name') || unmasked(node).id

  function assign(node: Element, name: string): void {
    if (ownSlot(node)) return
    if (awaitsReact(node)) return release(node)
    given.set(node, name)
    if (unmasked(node).slot !== name) unmasked(node).slot = name
  }

  function read(children: Element[]): ChildTab[] {
    const names = children.map(ownName)
    const taken = new Set(names)
    const found = new Map<string, ChildTab>()
    children.forEach((node, index) => {
      const child = unmasked(node)
      const option = (name: string): string | null => child.getAttribute(name) ?? child.getAttribute(`data-${name}`)
      // Another child's id may be a number.
      const value = names[index] || (taken.has(`${index}`) ? `#${index}` : `${index}`)
      const [label, disabled] = [option('label') ?? value, (option('disabled') ?? 'false') !== 'false']
      // Several children may share one slot.
      const tab: ChildTab =
        found.get(value) ?? { value, label, disabled, key: {}, isIndexed: !names[index], panels: [], unslotted: [] }
      found.set(value, tab)
      assign(node, value)
      tab.panels.push(node)
      if (!child.slot) tab.unslotted.push([...host!.children].indexOf(node) + 1)
    })
    return [...found.values()]
  }

  function update(): ChildTab[] {
    observer.disconnect()
    const candidates = reader.isWanted() ? [...host!.children] : []
    const children = new Set(candidates.filter((node) => !unmasked(node).matches(NOT_CONTENT)))
    for (const child of given.keys()) if (!children.has(child)) release(child)
    const found = read([...children])
    inheritKeys(found, tabs.peek())
    observer.observe(host!, { childList: true })
    for (const child of children) observer.observe(child, { attributeFilter: WATCHED })
    tabs(found)
    return found
  }

  // Not sooner, because a server sees no children, and its markup must be adopted first.
  onMount(() => {
    update()
    pureComputed(reader.isWanted).subscribe(update)
    // A page that changes the children and then selects one means the children as they are now.
    reader.selected.subscribe(() => observer.takeRecords().length && update())
    // The script that has defined the element may go on to call `hydrateRoot`.
    queueMicrotask(() => [...given.keys()].some(awaitsReact) && update())
  })
  onDispose(() => {
    observer.disconnect()
    for (const child of given.keys()) release(child)
  })
  return tabs
}
