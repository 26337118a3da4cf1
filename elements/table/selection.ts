import { batch, type Observable, observable, type Params, pureComputed, type ReadonlyObservable } from 'elko'
import { obey } from '../shared/commands.js'
import { warn } from '../shared/input.js'
import type { TableData } from './data.js'
import { Keys } from './keys.js'
import type { params, RowKey } from './params.js'
import type { Entry, RowList, Shown } from './row-list.js'
import { type Extent, extentOf, followRows, keysOfRows, readKeys, withAll } from './selecting.js'
import { pursue, type Steps, Work } from './work.js'

/** Up to this many keys are checked at once in a table of any size, so that their sender hears of a wrong one. */
const CHECKED_AT_ONCE = 1000

/** Where a range starts. */
interface Anchor {
  entry: Entry
  /** What was selected then, so that a range can shrink again. */
  base?: Keys
  /** What it last led to. Any other selection makes it stale. */
  last?: Keys
}

/** Reads and writes `selected`, for the user and for the commands. Positions are those of the shown rows. */
export class Selection {
  /** How many of the shown rows are selected. */
  readonly extent: ReadonlyObservable<Extent>
  readonly isBusy: ReadonlyObservable<boolean>
  readonly #own: Params<typeof params>
  readonly #data: TableData
  readonly #keys: ReadonlyObservable<Keys>
  /** The keys in `selected`. */
  #given: Work<Keys>
  /** Those, after every change that has been asked for. */
  readonly #wanted: Observable<Work<Keys>>
  #anchor: Anchor | undefined
  /** Whether the page has set `selected` in this turn, and so means it for any rows that it sets too. */
  #isJustSet = false

  constructor(own: Params<typeof params>, data: TableData) {
    this.#own = own
    this.#data = data
    this.#given = new Work(readKeys(own.selected.peek()))
    this.#wanted = observable(this.#given)
    const { result, isBusy } = pursue(this.#wanted, new Keys(), () => this.#publish())
    this.#keys = result
    this.isBusy = isBusy
    const isMultiple = (): boolean => own.selectionMode() === 'multiple'
    const counting = pureComputed(() => new Work(extentOf(isMultiple() ? result() : new Keys(), data.shown())))
    this.extent = pursue(counting, 'none').result

    own.selected.subscribe(() => this.#adopt())
    let list = data.list.peek()
    data.list.subscribe((next) => {
      const before = list
      list = next
      this.#follow(before, next)
    })
    obey(own.select, (keys) => this.#select(Array.isArray(keys) ? keys : [keys]))
    obey(own.selectAll, () => this.setAll(true))
    own.clearSelection.subscribe(() => this.#replace(new Work(readKeys([]))))
  }

  has(entry: Entry | undefined): boolean {
    return !!entry && this.#keys().has(entry.key)
  }

  toggle(position: number): void {
    const entry = this.#data.currentAt(position)
    const mode = this.#own.selectionMode()
    if (!entry || mode === 'none') return
    const anchor: Anchor = { entry }
    const toggled = new Keys()
    toggled.add(entry.key)
    this.#anchor = anchor
    this.#change(function* (keys) {
      const next = mode === 'single' ? new Keys() : yield* keys.copy((key) => toggled.has(key) ? undefined : key)
      if (!keys.has(entry.key)) next.add(entry.key)
      anchor.base = anchor.last = next
      return next
    })
  }

  /** Selects from the row last toggled, or else from `origin`, to `position`. */
  extend(origin: number, position: number): void {
    // The rows between the two are about to be others.
    if (this.#data.isBusy()) return
    const shown = this.#data.shown()
    const anchor = this.#anchor ?? { entry: shown.at(origin)! }
    this.#anchor = anchor
    this.#change(function* (keys) {
      let from = anchor.last && (yield* keys.equals(anchor.last)) ? shown.positionOf(anchor.entry) : -1
      if (from < 0) {
        from = origin
        anchor.base = keys
      }
      anchor.entry = shown.at(from)!
      const first = Math.min(from, position)
      const next = yield* anchor.base!.copy()
      anchor.last = yield* next.addEach(Math.abs(from - position) + 1, (offset) => shown.keyAt(first + offset))
      return next
    })
  }

  /** The next range starts wherever the user then is. */
  dropAnchor(): void {
    this.#anchor = undefined
  }

  /** For the rows that match the filter, even if they are yet to be found. Without an argument, it toggles. */
  setAll(isSelected?: boolean): void {
    const wanted = this.#data.wanted()
    this.#checkRoomFor((wanted.result ?? this.#data.list().all).length)
    this.dropAnchor()
    this.#change(function* (keys) {
      const shown: Shown = yield* wanted.finish()
      return yield* withAll(keys, shown, isSelected ?? (yield* extentOf(keys, shown)) !== 'all')
    })
  }

  #select(keys: readonly unknown[]): void {
    this.#checkRoomFor(keys.length)
    const finding = new Work(keysOfRows(keys, this.#data.list()))
    if (keys.length <= CHECKED_AT_ONCE) finding.runFor(Infinity)
    if (typeof finding.result === 'string') throw RangeError(`elko: <elko-table> ${finding.result}`)
    this.#replace(finding)
  }

  /** Drops any change that is under way. Text in place of keys says why there are none. */
  #replace(work: Work<Keys | string>): void {
    this.dropAnchor()
    this.#change(function* (keys) {
      const next = yield* work.finish()
      if (typeof next !== 'string') return next
      warn('elko-table', next)
      return keys
    }, this.#given)
  }

  /** A row with no key of its own is selected by its index, which has to change when the row moves. */
  #follow(before: RowList, after: RowList): void {
    const isSetAsWell = this.#isJustSet || !this.#isGiven()
    if (isSetAsWell || before.rowKey !== after.rowKey || !after.all.length) return
    const anchor = this.#anchor
    this.#change(function* (keys) {
      const next = yield* followRows(keys, before, after)
      if (next !== keys && anchor?.last && (yield* keys.equals(anchor.last))) {
        anchor.base = yield* followRows(anchor.base!, before, after)
        anchor.last = next
      }
      return next
    })
  }

  #checkRoomFor(count: number): void {
    const mode = this.#own.selectionMode()
    if (mode === 'multiple' || count <= (mode === 'single' ? 1 : 0)) return
    throw RangeError(`elko: <elko-table> cannot select ${count} of its rows while selection-mode is "${mode}"`)
  }

  /** Whether `selected` holds what it held, as when a framework hands it back. */
  #isGiven(): boolean {
    const [selected, known] = [this.#own.selected.peek(), this.#given.result?.list]
    return Array.isArray(selected) && selected.length === known?.length &&
      known.every((key: RowKey, index) => key === selected[index])
  }

  /** What the page sets overtakes any change that is under way. */
  #adopt(): void {
    if (!this.#isGiven()) {
      this.#given = new Work(readKeys(this.#own.selected.peek()))
      this.#isJustSet = true
      queueMicrotask(() => (this.#isJustSet = false))
    }
    if (this.#wanted.peek() !== this.#given) this.#wanted(this.#given)
  }

  #change(change: (keys: Keys) => Steps<Keys>, earlier = this.#wanted.peek()): void {
    const given = this.#given
    function* steps(): Steps<Keys> {
      const next = yield* change(yield* earlier.finish())
      const published = yield* given.finish()
      return (yield* next.equals(published)) ? published : next
    }
    const work = new Work(steps())
    batch(() => {
      this.#wanted(work)
      if (work.isDone) this.#publish()
    })
  }

  #publish(): void {
    const work = this.#wanted.peek()
    const isChanged = work.result !== this.#given.result
    this.#given = work
    if (isChanged) this.#own.selected(work.result!.list.slice())
  }
}
