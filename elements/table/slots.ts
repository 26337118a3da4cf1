import { pureComputed, type ReadonlyObservable } from 'elko'
import type { Entry, Shown } from './row-list.js'

/** A row that is rendered. Its nodes last as long as its id does. */
export interface Slot {
  id: object | undefined
  position: number
  entry: Entry
}

/** Hands each id in `before` on to the slot that now has its row. */
function inheritIds(before: Slot[], slots: Slot[]): void {
  const unclaimed = new Set(before)
  function match(nameOf: (entry: Entry) => unknown, isSame: (old: Entry, entry: Entry) => boolean): void {
    const named = new Map([...unclaimed].map((slot) => [nameOf(slot.entry), slot]))
    for (const slot of slots) {
      const old = slot.id ? undefined : named.get(nameOf(slot.entry))
      if (old && isSame(old.entry, slot.entry) && unclaimed.delete(old)) slot.id = old.id
    }
  }
  match(({ index }) => index, (old, { row }) => old.row === row)
  match(({ row }) => row, (old, { list }) => old.list !== list)
  match(({ key }) => `${key}`, (old, { list }) => old.list !== list && old.hasOwnKey)
  const list = slots[0]?.entry.list
  if (slots.some(({ id, entry }) => !id && !entry.hasOwnKey)) {
    match((entry) => entry.list === list ? entry.index : entry.hasOwnKey ? -1 : list.find(entry),
      (old) => old.list !== list)
  }
  for (const slot of slots) slot.id ??= {}
}

/** The rows at `positions`. One that scrolling leaves in view stays the same object, so nothing in it runs again. */
export function slotsAt(positions: () => number[], shown: () => Shown): ReadonlyObservable<Slot[]> {
  let last: { rows?: Shown, slots: Slot[] } = { slots: [] }
  return pureComputed(() => {
    const rows = shown()
    const isScroll = last.rows === rows
    const kept = new Map(isScroll ? last.slots.map((slot) => [slot.position, slot]) : [])
    const slots = positions().map((position) =>
      kept.get(position) ?? { id: undefined, position, entry: rows.at(position)! })
    inheritIds(isScroll ? [] : last.slots, slots)
    last = { rows, slots }
    return slots
  })
}
