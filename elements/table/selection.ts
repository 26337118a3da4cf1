import { type Params, pureComputed, type ReadonlyObservable } from 'elko'
import { obey } from '../shared/commands.js'
import { describe, isKey, readList } from '../shared/input.js'
import type { Entry, TableData } from './data.js'
import type { params, RowKey } from './params.js'

/** By their text. */
type Keys = Map<string, RowKey>

function haveSameKeys(a: Keys, b: Keys): boolean {
  return a.size === b.size && [...a.keys()].every((key) => b.has(key))
}

/** Reads and writes `selected`, for the user and for the commands. Indexes are those of the shown rows. */
export class Selection {
  /** How many of the shown rows are selected. */
  readonly extent: ReadonlyObservable<'none' | 'some' | 'all'>
  readonly #own: Params<typeof params>
  readonly #data: TableData
  readonly #keys: ReadonlyObservable<Keys>
  /** Where a range starts, and what was selected then, so that a range can shrink again. */
  #anchor: { key: RowKey, base: RowKey[] } | undefined
  #written: Keys = new Map()

  constructor(own: Params<typeof params>, data: TableData) {
    this.#own = own
    this.#data = data
    this.#keys = pureComputed(() => {
      const convert = (key: unknown): RowKey | undefined => isKey(key) ? key : undefined
      const keys = readList(own.selected(), { tag: 'elko-table', name: 'selected', expected: "a row's key", convert })
      return new Map(keys.map((key) => [`${key}`, key]))
    })
    this.extent = pureComputed(() => {
      const keys = this.#keys()
      const count = keys.size && data.shown().filter(({ key }) => keys.has(`${key}`)).length
      return !count ? 'none' : count < data.shown().length ? 'some' : 'all'
    })
    // Any other write makes the anchor's memory stale. A framework may hand the same keys back, which does not.
    this.#keys.subscribe((keys) => haveSameKeys(keys, this.#written) || this.dropAnchor())
    obey(own.select, (keys) => this.#select([keys].flat()))
    obey(own.selectAll, () => this.setAll(true))
    own.clearSelection.subscribe(() => this.#write([]))
  }

  has(entry: Entry | undefined): boolean {
    return !!entry && this.#keys().has(`${entry.key}`)
  }

  toggle(index: number): void {
    const entry = this.#data.shown()[index]
    const mode = this.#own.selectionMode()
    if (!entry || mode === 'none') return
    const base = mode === 'single' ? [] : this.#without([entry])
    this.#write(this.has(entry) ? base : [...base, entry.key])
    this.#anchor = { key: entry.key, base }
  }

  /** Selects from the row last toggled, or else from `origin`, to `index`. */
  extend(origin: number, index: number): void {
    const shown = this.#data.shown()
    let from = shown.findIndex(({ key }) => key === this.#anchor?.key)
    if (from < 0) this.#anchor = { key: shown[(from = origin)].key, base: this.#without([]) }
    const anchor = this.#anchor!
    const range = shown.slice(Math.min(from, index), Math.max(from, index) + 1)
    this.#write([...anchor.base, ...range.map(({ key }) => key)])
    this.#anchor = anchor
  }

  /** The next range starts wherever the user then is. */
  dropAnchor(): void {
    this.#anchor = undefined
  }

  setAll(isSelected: boolean): void {
    const shown = this.#data.shown()
    this.#checkRoomFor(shown.length)
    this.#write(isSelected ? [...this.#keys().values(), ...shown.map(({ key }) => key)] : this.#without(shown))
  }

  #select(keys: unknown[]): void {
    // A button's value is text, and the row's own key may be a number.
    const known = new Map(this.#data.entries().map(({ key }) => [`${key}`, key]))
    this.#checkRoomFor(keys.length)
    this.#write(keys.map((key) => {
      if (isKey(key) && known.has(`${key}`)) return known.get(`${key}`)!
      throw RangeError(`elko: <elko-table> cannot select ${describe(key)}: no row has that key`)
    }))
  }

  #checkRoomFor(count: number): void {
    const mode = this.#own.selectionMode()
    if (mode === 'multiple' || count <= (mode === 'single' ? 1 : 0)) return
    throw RangeError(`elko: <elko-table> cannot select ${count} of its rows while selection-mode is "${mode}"`)
  }

  #without(entries: Entry[]): RowKey[] {
    const rest = new Map(this.#keys())
    for (const { key } of entries) rest.delete(`${key}`)
    return [...rest.values()]
  }

  #write(keys: RowKey[]): void {
    const next = new Map(keys.map((key) => [`${key}`, key]))
    this.dropAnchor()
    this.#written = next
    if (!haveSameKeys(next, this.#keys())) this.#own.selected([...next.values()])
  }
}
