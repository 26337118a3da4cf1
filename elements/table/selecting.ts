// What selecting does to a set of keys. None of these changes the set that it is given.
import { describe, isKey, readList } from '../shared/input.js'
import { idOf, Keys } from './keys.js'
import type { RowKey } from './params.js'
import type { RowList, Shown } from './row-list.js'
import { repeat, type Steps } from './work.js'

export type Extent = 'none' | 'some' | 'all'

/** For more rows than this, it pays to index the lists before looking for them. */
const FEW = 20

/** Sets that were made to hold all of some rows, which then need not be counted. */
const complete = new WeakMap<Keys, Shown>()

export function readKeys(selected: unknown): Steps<Keys> {
  const convert = (key: unknown): RowKey | undefined => isKey(key) ? key : undefined
  const keys: RowKey[] = Array.isArray(selected) && selected.every(isKey)
    ? selected.slice()
    : readList(selected, { tag: 'elko-table', name: 'selected', expected: "a row's key", convert })
  return new Keys().addEach(keys.length, (index) => keys[index])
}

export function* extentOf(keys: Keys, shown: Shown): Steps<Extent> {
  if (!keys.list.length || !shown.length) return 'none'
  if (complete.get(keys) === shown) return 'all'
  const hasFirst = keys.has(shown.keyAt(0))
  const areAlike = yield* repeat(shown.length, (position) => keys.has(shown.keyAt(position)) === hasFirst)
  return !areAlike ? 'some' : hasFirst ? 'all' : 'none'
}

/** With all of the shown rows, or with none of them. */
export function* withAll(keys: Keys, shown: Shown, isSelected: boolean): Steps<Keys> {
  const start = isSelected ? yield* keys.copy() : new Keys()
  const all = yield* start.addEach(shown.length, (position) => shown.keyAt(position))
  if (!isSelected) return yield* keys.copy((key) => all.has(key) ? undefined : key)
  complete.set(all, shown)
  return all
}

/** The keys as their rows have them, since a button's value is text. If one has no row, it gives the problem. */
export function* keysOfRows(given: readonly unknown[], list: RowList): Steps<Keys | string> {
  const asked = given.slice()
  const wanted = yield* new Keys().addEach(asked.length, (index) => isKey(asked[index]) ? asked[index] : undefined)
  const found = new Map<RowKey, RowKey>()
  yield* repeat(list.all.length, (position) => {
    const key = list.keyAt(list.all[position])
    if (wanted.has(key)) found.set(idOf(key), key)
    return found.size < wanted.list.length
  })
  let last: unknown
  const areKnown = yield* repeat(asked.length, (index) => {
    last = asked[index]
    return isKey(last) && found.has(idOf(last))
  })
  if (!areKnown) return `cannot select ${describe(last)}: no row has that key`
  return yield* wanted.copy((key) => found.get(idOf(key)))
}

/** With the keys that are only indexes changed to where their rows are `after`. */
export function* followRows(keys: Keys, before: RowList, after: RowList): Steps<Keys> {
  const isIndex = (key: RowKey): boolean => !before.hasKeys || (typeof key === 'string' && key[0] === '#')
  if (!before.all.length || !keys.list.some(isIndex)) return keys
  if (keys.list.length > FEW) {
    yield* before.prepareToFind()
    yield* after.prepareToFind()
  }
  return yield* keys.copy((key) => {
    const entry = isIndex(key) ? before.entryAt(+`${key}`.replace('#', '')) : undefined
    if (!entry || entry.hasOwnKey || `${entry.key}` !== `${key}`) return key
    return after.entryAt(after.find(entry))?.key
  })
}
